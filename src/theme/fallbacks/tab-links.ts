import { RAIL_MIN_WIDTH_PX } from '../bar-sizes.js';
import {
  AUTOMATIC_BAR,
  BAR_HEIGHT,
  BAR_PARENT,
  HEIGHT_IF_NARROW,
  PENDING_BAR,
  RAIL_WIDTH,
  TABS_HEIGHT,
  WIDTH_IF_WIDE,
} from '../before-upgrade/pending-bars.js';
import { forTags, withDensity } from '../before-upgrade/shared.js';
import { rule } from '../css-text.js';
import { CENTERED, color, FOCUS_RING, FULL_CORNER, ICON, inset, label } from './shared.js';

/**
 * Draws a bar or a rail around fallback links. No percentage can turn a row into a column, so this
 * goes by the window. In a narrow parent of a wide window, the links stand beside that parent.
 */
export function tabBarRules(): string[] {
  const withLinks = `${PENDING_BAR}:has(a)`;
  const automatic = `${AUTOMATIC_BAR}:has(a)`;
  const parent = `${BAR_PARENT}:has(> nav-bar a)`;
  const beforeBar = ":has(~ nav-bar:not([hidden], [layout='rail' i]) a)";
  const rail = {
    'grid-auto-flow': 'row',
    'grid-auto-rows': `minmax(${withDensity(68)}, auto)`,
    'align-content': 'start',
    gap: '0',
    'inline-size': RAIL_WIDTH,
    padding: `${inset('top', 10)} 0 0 !important`,
    overflow: 'hidden auto',
    background: 'var(--nav-bar-color, var(--md-sys-color-surface))',
  };
  return [
    rule(withLinks, {
      display: 'grid',
      position: 'sticky',
      bottom: '0',
      'z-index': '2',
      'grid-auto-rows': `minmax(${TABS_HEIGHT}, auto)`,
      'grid-auto-flow': 'column',
      'grid-auto-columns': 'minmax(0, 1fr)',
      gap: '8px',
      'box-sizing': 'border-box',
      padding: `0 ${inset('right')} ${inset('bottom')} ${inset('left')} !important`,
      background: 'var(--nav-bar-color, var(--md-sys-color-surface-container))',
    }),
    // This holds until the bar has measured itself, which is after it is defined.
    rule(
      `@media (max-width: ${RAIL_MIN_WIDTH_PX - 1}px)`,
      rule(
        forTags(['nav-host', 'main', 'fab-morph'], (tag) => tag + beforeBar),
        {
          '--segue-nav-bar-inset': BAR_HEIGHT,
        },
      ),
    ),
    rule(`${withLinks}[layout='rail' i]`, rail, { position: 'relative' }),
    rule(
      `@media (min-width: ${RAIL_MIN_WIDTH_PX}px)`,
      rule(
        forTags(['div', 'main', 'section'], (tag) => `:where(${tag}${parent})`),
        { position: 'relative' },
      ),
      rule(`${parent} > ${automatic}`, rail, {
        position: 'absolute',
        'inset-block': '0',
        'inset-inline-start': `calc(${WIDTH_IF_WIDE} - ${RAIL_WIDTH})`,
      }),
      rule(`body${parent} > ${automatic}`, { position: 'fixed' }),
      rule(`${parent} > nav-host`, { 'margin-block-end': `${HEIGHT_IF_NARROW} !important` }),
    ),
  ];
}

/** A link fills the cell that its bar or rail gives it, whether or not `<nav-bar>` is defined. */
export function tabLinkRules(): string[] {
  const link = 'nav-bar :any-link';
  const current = `${link}:where([aria-current]:not([aria-current='false' i]))`;
  // A link with an icon has its pill around that, as a tab does. Any other has it around its text.
  const pillOf = (tab: string) => `${tab} > ${ICON}, ${tab}:not(:has(> ${ICON}))::before`;
  return [
    rule('nav-bar :is(nav, div, ul, li)', { display: 'contents' }),
    rule(link, CENTERED, label('medium'), {
      position: 'relative',
      'flex-direction': 'column',
      gap: '4px',
      isolation: 'isolate',
      outline: 'none',
      color: color('on-surface-variant'),
      'text-align': 'center',
      'overflow-wrap': 'anywhere',
    }),
    rule(current, { color: color('on-surface'), 'font-weight': '700' }),
    rule(`${link}:has(> ${ICON})`, { 'padding-block-end': '4px !important' }),
    rule(`${link} > ${ICON}`, {
      'box-sizing': 'border-box',
      'inline-size': 'clamp(56px, 100% - 24px, 64px)',
      'block-size': '32px',
      'padding-block': '4px !important',
      'object-fit': 'contain',
    }),
    rule(`${link}:not(:has(> ${ICON}))::before`, {
      content: "''",
      position: 'absolute',
      inset: 'calc(50% - 20px) max(4px, 50% - 48px)',
      'z-index': '-1',
    }),
    rule(pillOf(link), { 'border-radius': FULL_CORNER }),
    rule(pillOf(current), {
      outline: '2px solid transparent',
      'background-color': color('secondary-container'),
    }),
    rule(pillOf(`${link}:focus-visible`), { outline: FOCUS_RING }),
  ];
}
