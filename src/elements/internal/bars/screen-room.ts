import type { Entry } from '../../../navigation/types/index.js';
import type { HostView } from '../../../screens/hosts.js';
import { AddedStyles } from '../../../screens/layout/added-styles.js';
import { composedContains } from '../../../support/composed-tree.js';

/** The side of the screens that each bar is on, and the pseudo-element that makes room there. */
export const SIDES = {
  'app-bar': { edge: 'top', pseudoElement: '::before' },
  'nav-bar': { edge: 'bottom', pseudoElement: '::after' },
} as const;

export type BarName = keyof typeof SIDES;

/** How a screen fits under a bar. All lengths are in pixels. */
export interface ScreenFit {
  /** The empty room at that end of the content, which scrolls with it. */
  readonly room: number;
  /** How much of the screen's scroller the bar covers. */
  readonly inset: number;
  /** How far the scroller itself keeps from the edge of the host. */
  readonly offset?: number;
  /** Whether a moving screen is cut off where the bar covers it. It applies to the top alone. */
  readonly hidesContent?: boolean;
}

/**
 * Fits a host's screens under one of its bars, and publishes `--segue-app-bar-inset` or
 * `--segue-nav-bar-inset`.
 *
 * A bar normally has room of its own in the page. One that is see-through, or that moves with the
 * scroll, floats over the screens instead, and they make room for it inside their scrollers. So
 * does a headline that collapses. Scrolling then never changes the size of anything.
 */
export class ScreenRoom {
  readonly #bar: HTMLElement;
  readonly #name: BarName;
  readonly #styles = new AddedStyles();

  constructor(bar: HTMLElement, name: BarName) {
    this.#bar = bar;
    this.#name = name;
  }

  /** Whether the bar sticks inside the element that scrolls `entry`, as it does in a long page. */
  sticksOver({ scroller }: Entry): boolean {
    const bar = this.#bar;
    return (
      !!scroller && composedContains(scroller, bar) && getComputedStyle(bar).position !== 'static'
    );
  }

  fit({ element }: Entry, { room, inset, offset, hidesContent }: ScreenFit): void {
    if (!element) return;
    const { edge, pseudoElement } = SIDES[this.#name];
    const rules = [
      inset && `slot { --segue-${this.#name}-inset: ${inset}px }`,
      inset && `.scroller { scroll-padding-${edge}: ${inset}px }`,
      inset &&
        hidesContent &&
        `.scroller { --_covered-top: ${inset}px } slot { --_covered-top: 0px }`,
      offset && `.scroller { ${edge}: ${offset}px !important }`,
      room && `slot { --_room-${edge}: ${room}px }`,
      room && roomRule(`slot${pseudoElement}`, edge),
    ];
    this.#styles.set(element, rules.filter(Boolean).join(''));
  }

  /** Publishes the top screen's inset on the host, for what is in no screen. */
  publish({ element }: HostView, inset: number): void {
    // Beside a tab bar that has plain links, the host inherits an estimate from `base.css`.
    const isNeeded = inset || (this.#name === 'nav-bar' && this.#bar.querySelector('a'));
    this.#styles.set(element, isNeeded ? `:host { --segue-${this.#name}-inset: ${inset}px }` : '');
  }

  /** Gives all room back, when the bar leaves its host. */
  clear(): void {
    this.#styles.clear();
  }
}

/**
 * A rule that makes a pseudo-element as tall as a bar's room, in any kind of container. Chromium
 * scrolls nothing for a touch that hits the pseudo-element of a slot, so touches go through it.
 */
export const roomRule = (selector: string, edge: string): string =>
  `${selector} { content: ''; display: block; flex: none; grid-column: 1 / -1; height: var(--_room-${edge}); pointer-events: none }`;
