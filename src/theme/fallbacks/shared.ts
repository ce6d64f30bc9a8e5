import type { Declarations } from '../css-text.js';

export const color = (role: string): string => `var(--md-sys-color-${role})`;
export const FULL_CORNER = 'var(--md-sys-shape-corner-full)';
export const ICON = ':is(svg, img)';
export const FOCUS_RING = `3px solid ${color('secondary')}`;
export const CENTERED = { display: 'flex', 'align-items': 'center', 'justify-content': 'center' };

export function font(style: string): Declarations {
  const token = (name: string) => `var(--md-sys-typescale-${style}-${name})`;
  return { font: `${token('weight')} ${token('size')} / ${token('line-height')} ${token('font')}` };
}

export const label = (size: string): Declarations => ({
  ...font(`label-${size}`),
  'letter-spacing': `var(--md-sys-typescale-label-${size}-tracking)`,
  'text-decoration': 'none',
});

/** The safe-area inset of one side, and a little more. */
export const inset = (side: string, extraPx = 0): string =>
  `calc(${extraPx}px + env(safe-area-inset-${side}, 0px))`;
