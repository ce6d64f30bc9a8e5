import type { LitElement } from 'lit';
import type { HostView } from '../../../screens/hosts.js';
import { isRtl, prefersReducedMotion } from '../../../support/environment.js';
import {
  BarTransition,
  presenceOf,
  presenceTrack,
  type Presence,
} from '../../internal/bars/bar-transition.js';
import { displayedPages } from '../../internal/bars/screen-options.js';
import type { RunTrack } from '../../internal/run-follower.js';
import { stackedOn } from './stacked.js';

/** No tab bar is taller than this, even with large text and a home indicator. */
const MAX_BAR_HEIGHT_PX = 200;

interface NavBarPose {
  readonly presence: Presence | undefined;
  /** Where each element that is stacked on a bottom bar has its top, in the viewport. */
  readonly tops: ReadonlyMap<Element, number>;
  /** Where each screen's frame starts, in the viewport. */
  readonly starts: ReadonlyMap<HTMLElement, number>;
}

/** Slides a tab bar or a rail out and in, in time with the host's run. */
export class PresenceMotion extends BarTransition<NavBarPose> {
  readonly #bar: LitElement;
  readonly #getView: () => HostView | undefined;

  constructor(bar: LitElement, getView: () => HostView | undefined) {
    super(getView);
    this.#bar = bar;
    this.#getView = getView;
  }

  protected readPose(): NavBarPose {
    const nav = this.#nav;
    const frames = this.#bar.hasAttribute('rail') ? this.#frames.filter(isInView) : [];
    return {
      presence: nav ? presenceOf(nav) : undefined,
      tops: new Map(this.#stacked.map((element) => [element, topOf(element)])),
      starts: new Map(frames.map((frame) => [frame, startOf(frame)])),
    };
  }

  protected tracksFrom({ presence, starts, tops }: NavBarPose, easing: string): RunTrack[] {
    const nav = this.#nav;
    const tracks = nav && presence ? presenceTrack(nav, presence, easing) : [];
    tracks.push(...[...tops].flatMap(([element, top]) => followBar(element, top, easing)));
    if (!nav || !tracks.length || !this.#bar.hasAttribute('rail')) return tracks;
    return [
      ...tracks,
      // A rail's own box is in its place at once, so its colour goes with what slides.
      [this.#bar, constant({ backgroundColor: 'transparent' })],
      [nav, constant({ backgroundColor: 'var(--_rail-color)' })],
      ...this.#frames.flatMap((frame) => followRail(frame, starts.get(frame), easing)),
    ];
  }

  get #nav(): HTMLElement | null {
    return this.#bar.renderRoot.querySelector('nav');
  }

  get #stacked(): Element[] {
    return this.#bar.hasAttribute('rail') ? [] : stackedOn(this.#bar, this.#getView());
  }

  get #frames(): HTMLElement[] {
    return displayedPages(this.#getView()).flatMap(({ element }) => element ?? []);
  }
}

const constant = (keyframe: Keyframe): Keyframe[] => [keyframe, keyframe];

const isInView = (frame: Element): boolean => getComputedStyle(frame).visibility === 'visible';

function startOf(frame: Element): number {
  const { left, right } = frame.getBoundingClientRect();
  return isRtl(frame) ? right : left;
}

const topOf = (element: Element): number => element.getBoundingClientRect().top;

/** What is stacked on a bar moves into its place, or out of it, along with the bar. */
function followBar(element: Element, oldTop: number, easing: string): RunTrack[] {
  const top = topOf(element);
  // A footer at the end of a long page is not on the bar. It is where its screen's length puts it.
  const isOnBar = Math.abs(oldTop - top) <= MAX_BAR_HEIGHT_PX;
  if (oldTop === top || !isOnBar || prefersReducedMotion()) return [];
  return [[element, [{ translate: `0 ${oldTop - top}px`, easing }, { translate: '0 0' }]]];
}

/** A list that stays beside its detail moves into the rail's place, or out of it, along with the rail. */
function followRail(frame: HTMLElement, oldStart: number | undefined, easing: string): RunTrack[] {
  if (oldStart === undefined || prefersReducedMotion()) return [];
  const distance = oldStart - startOf(frame);
  // A transform on a page that scrolls with the document would carry its fixed children along.
  const property = getComputedStyle(frame).position === 'relative' ? 'left' : 'translate';
  return [[frame, [{ [property]: `${distance}px`, easing }, { [property]: '0px' }]]];
}
