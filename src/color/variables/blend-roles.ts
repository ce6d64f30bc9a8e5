// Blends two sets of colour roles, so that text stays as legible on the way as it is at both ends.
//
// The colours are mixed in linear light. A contrast of at least 4.5 is a linear inequality between
// two luminances, so a mix of two pairs that have it has it too, provided that the text is the darker
// one in both pairs, or the lighter one in both. Any other pair goes by way of a middle grey.
import type { Declarations } from '../../theme/css-text.js';

/** A colour that no longer depends on a variable or on the colour scheme. */
export interface ResolvedColor {
  readonly css: string;
  /** The relative luminance, from 0 to 1. */
  readonly luminance: number;
}

/** Colours by the names of their variables, such as `--md-sys-color-primary`. */
export type ResolvedRoles = Readonly<Record<string, ResolvedColor | undefined>>;

/** Roles that are drawn on each other. The first background and the first text stand for the rest. */
interface RoleGroup {
  readonly backgrounds: readonly string[];
  readonly texts: readonly string[];
  /** Roles that are drawn on the `texts`, where those serve as fills. */
  readonly onTexts?: readonly string[];
}

/** The colours that a role has just before the middle of a blend, and just after it. */
type Waypoints = readonly [before: string, after: string];

const BLACK = '#000';
const WHITE = '#fff';
/** Both black and white have a contrast of more than 4.5 on this grey. */
const MIDDLE_GREY = '#757575';

export const roleVariable = (role: string): string => `--md-sys-color-${role}`;

function roleGroups(): RoleGroup[] {
  const accents = ['primary', 'secondary', 'tertiary', 'error'];
  const containers = ['', '-lowest', '-low', '-high', '-highest'].map((end) => `container${end}`);
  const surfaces = ['dim', 'bright', 'variant', ...containers].map((end) => `surface-${end}`);
  return [
    {
      backgrounds: ['surface', 'background', ...surfaces],
      texts: ['on-surface', 'on-surface-variant', 'on-background', ...accents],
      onTexts: accents.map((accent) => `on-${accent}`),
    },
    { backgrounds: ['inverse-surface'], texts: ['inverse-on-surface', 'inverse-primary'] },
    ...accents.flatMap((accent) => [
      { backgrounds: [`${accent}-container`], texts: [`on-${accent}-container`] },
      {
        backgrounds: [`${accent}-fixed`, `${accent}-fixed-dim`],
        texts: [`on-${accent}-fixed`, `on-${accent}-fixed-variant`],
      },
    ]),
  ];
}

/** Whether a group's text is darker than its background, or `undefined` if it lacks either. */
function hasDarkText({ backgrounds, texts }: RoleGroup, roles: ResolvedRoles): boolean | undefined {
  const background = roles[roleVariable(backgrounds[0]!)];
  const text = roles[roleVariable(texts[0]!)];
  return background && text && text.luminance < background.luminance;
}

/** The waypoints of the roles whose text and background change places as the lighter one. */
export function findWaypoints(from: ResolvedRoles, to: ResolvedRoles): Map<string, Waypoints> {
  const waypoints = new Map<string, Waypoints>();
  const add = (roles: readonly string[], ...colors: Waypoints) => {
    for (const role of roles) waypoints.set(roleVariable(role), colors);
  };
  for (const group of roleGroups()) {
    const startsDark = hasDarkText(group, from);
    const endsDark = hasDarkText(group, to);
    if (startsDark === undefined || endsDark === undefined || startsDark === endsDark) continue;
    const [first, second] = startsDark ? [BLACK, WHITE] : [WHITE, BLACK];
    add(group.backgrounds, MIDDLE_GREY, MIDDLE_GREY);
    add(group.texts, first, second);
    add(group.onTexts ?? [], second, first);
  }
  return waypoints;
}

/**
 * The CSS of each role at `progress`, which is the CSS of a number from 0 to 1. A role that only `to`
 * has does not blend.
 */
export function blendRoles(from: ResolvedRoles, to: ResolvedRoles, progress: string): Declarations {
  const allWaypoints = findWaypoints(from, to);
  const blended: Declarations = {};
  for (const [name, end] of Object.entries(to)) {
    if (!end) continue;
    const start = from[name] ?? end;
    const waypoints = allWaypoints.get(name);
    blended[name] = waypoints
      ? mixByWayOf(start.css, waypoints, end.css, progress)
      : mix(start.css, end.css, progress);
  }
  return blended;
}

function mixByWayOf(
  from: string,
  [before, after]: Waypoints,
  to: string,
  progress: string,
): string {
  const firstHalf = mix(from, before, `min(${progress} * 2, 1)`);
  const secondHalf = mix(after, to, `max(${progress} * 2 - 1, 0)`);
  // CSS has no step function that every browser knows, so this is a very steep slope.
  return mix(firstHalf, secondHalf, `clamp(0, (${progress} - 0.5) * 1000000, 1)`);
}

function mix(from: string, to: string, share: string): string {
  return from === to ? to : `color-mix(in srgb-linear, ${from}, ${to} calc(${share} * 100%))`;
}
