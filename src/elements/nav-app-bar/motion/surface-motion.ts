import type { LitElement } from 'lit';
import type { HostView } from '../../../screens/hosts.js';
import { isRtl, prefersReducedMotion } from '../../../support/environment.js';
import {
  BarTransition,
  presenceOf,
  presenceTrack,
  type Presence,
} from '../../internal/bars/bar-transition.js';
import type { RunTrack } from '../../internal/run-follower.js';
import { ARRIVAL_OFFSET, HANDOVER_OFFSET } from './content-fade.js';
import {
  heightTracks,
  holdColor,
  mergeTracks,
  paneTracks,
  poseOfPane,
  type PanePose,
} from './pane-tracks.js';

interface SurfacePose {
  readonly presence: Presence;
  readonly isOutOfView: boolean;
  readonly width: number;
  readonly logoOpacity: string;
  /** In the order of the panes. */
  readonly panes: readonly PanePose[];
}

/** Moves the app bar's height, colour, presence and logo from one screen's to the next's. */
export class SurfaceMotion extends BarTransition<SurfacePose> {
  readonly #bar: LitElement;

  constructor(bar: LitElement, getView: () => HostView | undefined) {
    super(getView);
    this.#bar = bar;
  }

  get isOutOfView(): boolean {
    return getComputedStyle(this.#get('.panes')).visibility === 'hidden';
  }

  protected readPose(): SurfacePose {
    return {
      presence: presenceOf(this.#get('.panes')),
      isOutOfView: this.isOutOfView,
      width: this.#bar.offsetWidth,
      logoOpacity: getComputedStyle(this.#get('.logo')).opacity,
      panes: this.#panes.map(poseOfPane),
    };
  }

  protected tracksFrom(pose: SurfacePose, easing: string): RunTrack[] {
    const slider = this.#get('.panes');
    if (pose.isOutOfView) return presenceTrack(slider, this.#aboveHeadline(pose.presence), easing);

    const panes = this.#panes;
    const [first, second] = pose.panes;
    const tracks = panes.flatMap((pane, index) => {
      const from = pose.panes[index] ?? first!;
      // A bar that is leaving keeps its colour.
      if (this.isOutOfView) return [holdColor(pane, from), ...heightTracks(pane, from, easing)];
      if (second && panes.length === 1) return mergeTracks(pane, from, second, easing);
      return paneTracks(pane, from, easing);
    });
    return [
      ...presenceTrack(slider, pose.presence, easing),
      ...logoTracks(this.#get('.logo'), pose.logoOpacity),
      ...this.#railTracks(pose, easing),
      ...tracks,
    ];
  }

  get #panes(): HTMLElement[] {
    return [...this.#bar.renderRoot.querySelectorAll<HTMLElement>('.bar')];
  }

  #get(selector: string): HTMLElement {
    return this.#bar.renderRoot.querySelector(selector)!;
  }

  /** A rail that comes or goes changes the bar's width at once. Its start then follows the rail. */
  #railTracks({ width, panes: [first] }: SurfacePose, easing: string): RunTrack[] {
    const growth = this.#bar.offsetWidth - width;
    if (!growth || prefersReducedMotion()) return [];
    const shift = isRtl(this.#bar) ? -growth : growth;
    const shadow = (offset: number) => `${offset}px 0 ${first!.backgroundColor}`;
    const tracks: RunTrack[] = [
      [this.#get('.logo'), [{ translate: `${shift}px`, easing }, { translate: '0px' }]],
    ];
    if (growth > 0) return tracks;
    const filler = [{ boxShadow: shadow(shift), easing }, { boxShadow: shadow(0) }];
    return [...tracks, [this.#get('.panes'), filler]];
  }

  /** A hidden bar is only its own height out of view, which would leave a headline showing. */
  #aboveHeadline(presence: Presence): Presence {
    const headlines = this.#panes.flatMap(
      (pane) => pane.querySelector<HTMLElement>('.headline') ?? [],
    );
    if (!headlines.length || prefersReducedMotion()) return presence;
    const height = Math.max(...headlines.map(({ offsetHeight }) => offsetHeight));
    return { ...presence, translate: `0 calc(-100% - ${height}px)` };
  }
}

/** The logo fades with the titles. It cannot be copied, so the real one stays until it has faded. */
function logoTracks(logo: HTMLElement, opacity: string): RunTrack[] {
  const target = getComputedStyle(logo).opacity;
  if (opacity === target) return [];
  const middle =
    target === '0'
      ? [{ opacity: target, offset: HANDOVER_OFFSET }]
      : [
          { opacity, offset: HANDOVER_OFFSET },
          { opacity: target, offset: ARRIVAL_OFFSET },
        ];
  const visibility = 'visible';
  return [[logo, [{ opacity, visibility }, ...middle, { opacity: target, visibility }]]];
}
