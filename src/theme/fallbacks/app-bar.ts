import { rule } from '../css-text.js';
import { CENTERED, color, font, FULL_CORNER, inset } from './shared.js';

/** Lays the app bar's children out as it will: its logo and its fallback first, and the rest at its end. */
export function appBarRules(): string[] {
  const pending = 'nav-app-bar:not(:defined, [hidden])';
  return [
    rule(pending, {
      display: 'flex',
      flex: 'none',
      'align-items': 'center',
      'box-sizing': 'border-box',
      padding: `env(safe-area-inset-top, 0px) ${inset('right', 4)} 0 ${inset('left', 4)} !important`,
    }),
    rule(`${pending}::before`, { content: "''", flex: '1' }),
    rule(`${pending} > [slot='start']`, { order: '-2', 'margin-inline-start': '12px !important' }),
    rule(`${pending} > [slot='fallback']`, { order: '-1' }),
    rule(`${pending}:has(> [slot='fallback'])`, {
      position: 'sticky',
      top: '0',
      'z-index': '2',
      'min-inline-size': '0',
      background: 'var(--nav-app-bar-color, var(--md-sys-color-surface))',
    }),
  ];
}

/** The title, and the link up before it, stand where the app bar will draw its own. */
export function titleRules(): string[] {
  const fallback = "nav-app-bar > [slot='fallback']";
  return [
    rule(`${fallback}:not(a)`, font('title-large'), {
      'min-inline-size': '0',
      margin: '0 12px !important',
      overflow: 'hidden',
      color: color('on-surface'),
      'text-overflow': 'ellipsis',
      'white-space': 'nowrap',
    }),
    rule(`${fallback}:is(a)`, CENTERED, font('title-large'), {
      flex: 'none',
      'inline-size': '48px',
      'block-size': '48px',
      'margin-inline-end': '-8px !important',
      'border-radius': FULL_CORNER,
      color: color('on-surface'),
      'text-decoration': 'none',
    }),
  ];
}
