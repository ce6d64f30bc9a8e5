// The animations that take the surface of one pane of the app bar from an earlier look to its own.
import { isRtl, prefersReducedMotion } from '../../../support/environment.js';
import type { RunTrack } from '../../internal/run-follower.js';
import { ARRIVAL_OFFSET, HANDOVER_OFFSET } from './content-fade.js';

/** How the surface of one pane looks. */
export interface PanePose {
  readonly width: number;
  readonly backgroundColor: string;
  /** Whether it has the colour of a scrolled screen. That is not known in the middle of a change. */
  readonly isScrolled: boolean | undefined;
  readonly isTransparent: boolean;
  /** How far scrolling has moved it out of view. */
  readonly translate: string;
  /** How far the surface of its headline reaches down. */
  readonly extension: string;
}

/** A computed colour with an alpha of zero, in the old syntax or the new. */
const ZERO_ALPHA = /^rgba\(.*, 0\)$|\/ 0\)$/;

const extensionOf = (pane: Element) => pane.querySelector<HTMLElement>('.extension');

export function poseOfPane(pane: HTMLElement): PanePose {
  const { backgroundColor, translate } = getComputedStyle(pane);
  const extension = extensionOf(pane);
  return {
    width: pane.offsetWidth,
    backgroundColor,
    isScrolled: pane.getAnimations().length ? undefined : pane.matches('.scrolled'),
    isTransparent: ZERO_ALPHA.test(backgroundColor),
    translate,
    extension: extension ? getComputedStyle(extension).translate : 'none',
  };
}

export function paneTracks(pane: HTMLElement, from: PanePose, easing: string): RunTrack[] {
  const { backgroundColor } = from;
  const start = { backgroundColor, offset: 0 };
  const extension = extensionOf(pane);

  // A half-transparent surface veils the picture. So it goes early and comes late, and does not
  // change its height meanwhile.
  if (pane.matches('.overlay:not(.scrolled)')) {
    const isGone = { backgroundColor: 'transparent', offset: HANDOVER_OFFSET };
    const height = { translate: from.extension };
    return [
      [pane, [start, isGone]],
      ...slideTracks(pane, from, easing),
      ...(extension ? [[extension, [height, height]] as RunTrack] : []),
    ];
  }
  if (from.isTransparent) {
    const isComing = { backgroundColor, offset: (HANDOVER_OFFSET + ARRIVAL_OFFSET) / 2 };
    return [[pane, [start, isComing]], ...slideTracks(pane, from, easing)];
  }

  // A colour that only the theme changes is left alone, since `tint-bars` may be blending it.
  const changesColor = from.isScrolled !== pane.matches('.scrolled') || pane.matches('.overlay');
  const colorTracks: RunTrack[] = changesColor ? [[pane, [{ ...start, easing }]]] : [];
  return [...colorTracks, ...heightTracks(pane, from, easing)];
}

/**
 * When two panes give way to one, its surface takes over from both. It starts in the detail's colour,
 * and a shadow gives the list's part that of the list. A headline widens with its list.
 */
export function mergeTracks(
  pane: HTMLElement,
  list: PanePose,
  detail: PanePose,
  easing: string,
): RunTrack[] {
  const shadowOf = (color: string) =>
    `inset ${isRtl(pane) ? -list.width : list.width}px 0 ${color}`;
  const start = {
    backgroundColor: detail.backgroundColor,
    boxShadow: shadowOf(list.backgroundColor),
  };
  const endColor = ownColorOf(pane);
  const tracks: RunTrack[] = [
    [pane, [{ ...start, easing }, { boxShadow: shadowOf(endColor) }]],
    ...heightTracks(pane, list, easing),
  ];
  const extension = extensionOf(pane);
  const insetInlineEnd = `${pane.offsetWidth - list.width}px`;
  const { backgroundColor } = list;
  if (extension) {
    tracks.push([
      extension,
      [{ insetInlineEnd, backgroundColor, easing }, { backgroundColor: endColor }],
    ]);
  }
  return tracks;
}

/** The colour that a pane has at rest. It is a variable, since `tint-bars` may be blending it. */
function ownColorOf(pane: Element): string {
  if (pane.matches('.scrolled')) return 'var(--_scrolled-color)';
  return pane.matches('.overlay') ? 'transparent' : 'var(--_color)';
}

export const holdColor = (pane: HTMLElement, { backgroundColor }: PanePose): RunTrack => [
  pane,
  [{ backgroundColor }, { backgroundColor }],
];

export function heightTracks(pane: HTMLElement, from: PanePose, easing: string): RunTrack[] {
  const extension = extensionOf(pane);
  const tracks = slideTracks(pane, from, easing);
  if (extension && !prefersReducedMotion()) {
    tracks.push([extension, [{ translate: from.extension, offset: 0, easing }]]);
  }
  return tracks;
}

/** Brings back a pane that scrolling has taken out of view. */
function slideTracks(pane: HTMLElement, { translate }: PanePose, easing: string): RunTrack[] {
  if (translate === 'none' || prefersReducedMotion()) return [];
  return [[pane, [{ translate, offset: 0, easing }]]];
}
