import { rule } from '../css-text.js';
import { CENTERED, color, FOCUS_RING, FULL_CORNER, ICON, label } from './shared.js';

/** An action's link is a text button. It has no place in a page whose bar is about to draw it. */
export function actionLinkRules(): string[] {
  const action = 'nav-action:not(:defined, [hidden], [disabled])';
  const shown = { display: 'inline-block !important' };
  return [
    rule(`${action} > a`, CENTERED, label('large'), {
      display: 'inline-flex',
      'min-block-size': '40px',
      'padding-inline': '12px !important',
      'border-radius': FULL_CORNER,
      'white-space': 'nowrap',
    }),
    rule(`${action}:where(:not(nav-app-bar > *)) > a`, {
      margin: '4px !important',
      'padding-inline': '16px !important',
      outline: '1px solid transparent',
      'background-color': color('secondary-container'),
      color: color('on-secondary-container'),
    }),
    rule(`${action} > a:focus-visible`, { outline: FOCUS_RING }),
    rule(`nav-app-bar > ${action}:has(> a)`, shown),
    rule('@media (scripting: none)', rule(`${action}:has(> a)`, shown)),
  ];
}

/** A FAB's link is painted as the FAB. It keeps the FAB's size, unless no script will ever come. */
export function fabLinkRules(): string[] {
  const fab = 'fab-morph:not(:defined, [hidden])';
  const withLink = `${fab}:has(> a)`;
  const surface = (variant: string) => ({
    'background-color': color(`${variant}-container`),
    color: color(`on-${variant}-container`),
  });
  const fitsText = (selector: string, padding: string) => [
    rule(`${selector}:has(> a)`, { 'inline-size': 'fit-content' }),
    rule(`${selector} > a`, label('large'), {
      'padding-inline': `${padding} !important`,
      'white-space': 'nowrap',
    }),
  ];
  return [
    rule(withLink, surface('primary'), {
      'border-radius': 'var(--md-sys-shape-corner-large)',
      outline: '1px solid transparent',
      'box-shadow': 'var(--md-sys-elevation-shadow-3)',
    }),
    ...['secondary', 'tertiary'].map((name) =>
      rule(`${withLink}[variant='${name}' i]`, surface(name)),
    ),
    rule(`${fab} > a`, CENTERED, label('small'), {
      gap: '12px',
      'block-size': '100%',
      overflow: 'hidden',
      'border-radius': 'inherit',
      color: 'inherit',
      'text-align': 'center',
    }),
    ...fitsText(`${fab}[extended]`, '36px'),
    rule(`${fab}[extended] > a:has(> ${ICON})`, { 'padding-inline': '16px 20px !important' }),
    rule('@media (scripting: none)', ...fitsText(`${fab}:not([extended], :has(${ICON}))`, '20px')),
    // Without script a menu cannot open, so its links are shown in its place.
    rule(
      '@media (scripting: none)',
      rule(`${fab}[menu]:has(> nav-action > a)`, {
        display: 'inline-grid',
        gap: '4px',
        'justify-items': 'end',
        'inline-size': 'auto',
        'block-size': 'auto',
      }),
    ),
  ];
}
