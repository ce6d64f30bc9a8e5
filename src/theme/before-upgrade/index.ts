import { rule } from '../css-text.js';
import { pendingBarRules } from './pending-bars.js';
import { FETCH, forTags, INITIAL, withDensity } from './shared.js';

/** Until their scripts arrive, tags show what they will show first, and hide the rest. */
export function beforeUpgradeRules(): string[] {
  const hiddenSelectors = [
    ...otherDestinationSelectors(),
    "nav-destination:not(:defined) > [slot='placeholder']",
    'reveal-panel:not(:defined, [open])',
    "container-transform:not(:defined) > [slot='open']",
    'nav-action:not(:defined)',
    'nav-pager:not(:defined) > [data-page]:not([hidden]) ~ [data-page]',
    'nav-snackbar:not(:defined)',
  ];
  return [
    rule('nav-host:not(:defined), palette-scope:not(:defined)', { display: 'block' }),
    rule(
      forTags(['nav-destination', 'nav-page'], (tag) => `${tag}:not(:defined, [hidden])`),
      { display: 'flow-root' },
    ),
    ...serverHostRules(),
    rule('container-transform:not(:defined, [hidden])', { display: 'flow-root' }),
    rule('pull-refresh:not(:defined, [hidden])', { display: 'contents' }),
    // These reserve their space, so that the page does not shift when they upgrade.
    ...pendingBarRules(),
    rule('tinted-icon:not(:defined)', {
      display: 'inline-block',
      'inline-size': 'var(--tinted-icon-size, 24px)',
      'block-size': 'var(--tinted-icon-size, 24px)',
      'vertical-align': 'middle',
    }),
    ...fabRules(),
    ...pagerRules(),
    // Each selector gets its own rule, since a browser without `:has()` drops a rule that uses it.
    ...hiddenSelectors.map((selector) => rule(selector, { display: 'none !important' })),
    wrongHomeRule(),
  ];
}

/** In a layout of a fixed height, a server's page must not make its host any taller. */
function serverHostRules(): string[] {
  const host = `nav-host:not(:defined):has(> nav-page, nav-destination${INITIAL})`;
  return [
    rule(host, { 'min-block-size': '0' }),
    // Chromium reports a layout shift when an element that scrolls is upgraded, though nothing moves.
    rule('@media screen and (scripting: none)', rule(host, { overflow: 'auto' })),
    // A host that is waiting to start is a grid, in which a page with auto margins would shrink.
    rule('nav-host > nav-page', { width: '-webkit-fill-available' }),
  ];
}

/** An extended FAB grows wider with its label, but its height is already right. */
function fabRules(): string[] {
  const pending = 'fab-morph:not(:defined, [hidden])';
  const square = (size: string) => ({ 'inline-size': size, 'block-size': size });
  return [
    rule(pending, {
      display: 'inline-block',
      ...square(withDensity(56)),
      'vertical-align': 'middle',
    }),
    rule(`${pending}[size='small' i]`, square('40px')),
    rule(`${pending}[size='large' i]`, square('96px')),
  ];
}

/** A pager keeps the room of its tabs. It hides its first page if it may open on another. */
function pagerRules(): string[] {
  const pending = 'nav-pager:not(:defined, [hidden])';
  const mayOpenElsewhere = `${pending}:is([arg], [value]) > [data-page]`;
  return [
    rule(pending, { display: 'block', 'padding-block-start': withDensity(48) }),
    rule('@media (scripting: enabled)', rule(mayOpenElsewhere, { visibility: 'hidden' })),
  ];
}

/**
 * Selects every destination except the one that shows first: the host's `initial` one, or else its
 * home, or else its first.
 */
function otherDestinationSelectors(): string[] {
  const pending = `nav-destination:not(:defined, ${INITIAL})`;
  const home = "nav-destination[route='/']";
  const hostWithHome = `nav-host:has(> ${home}, > nav-graph ${home})`;
  const earlierDestination = 'nav-host :is(nav-destination, :has(nav-destination))';
  // A destination inside another one, or inside a page, belongs to an inner host, which has its own first screen.
  const notHomeOrNested = ":not([route='/'], nav-destination *, nav-page *)";
  return [
    // The server's page stands for a destination that fetches, and is the screen of this URL.
    `nav-destination${FETCH}:not(:defined)`,
    `nav-host:has(> nav-page) ${pending}:not(nav-page *, nav-destination *)`,
    `nav-host:has(nav-destination${INITIAL}:not(nav-destination *)) ${pending}:not(nav-destination *, nav-page *)`,
    `:is(nav-destination, nav-page) nav-host:has(nav-destination${INITIAL}) ${pending}`,
    `${hostWithHome} ${pending}${notHomeOrNested}`,
    `${earlierDestination} ~ ${pending}:not([route='/'])`,
    `${earlierDestination} ~ * ${pending}${notHomeOrNested}`,
  ];
}

/** A host with another `start` will not open at its home. Without scripts, that is all there is. */
function wrongHomeRule(): string {
  const host = "nav-host[start]:not([start='/'], [start=''])";
  const home = `nav-destination[route='/']:not(:defined, ${INITIAL}, nav-destination *)`;
  return rule('@media (scripting: enabled)', rule(`${host} ${home}`, { visibility: 'hidden' }));
}
