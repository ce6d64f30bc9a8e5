import { rule } from './css-text.js';

/** Until their scripts arrive, tags show what they will show first, and hide the rest. */
export function beforeUpgradeRules(): string[] {
  const hiddenSelectors = [
    ...otherDestinationSelectors(),
    'reveal-panel:not(:defined, [open])',
    "container-transform:not(:defined) > [slot='open']",
    'nav-action:not(:defined)',
  ];
  return [
    rule(':is(nav-host, nav-destination, palette-scope):not(:defined)', { display: 'block' }),
    // These two reserve their space, so that the page does not shift when they upgrade.
    rule('nav-app-bar:not(:defined)', {
      display: 'block',
      'min-block-size': 'calc(64px + var(--segue-density, 0) * 4px)',
    }),
    rule('tinted-icon:not(:defined)', {
      display: 'inline-block',
      'inline-size': 'var(--tinted-icon-size, 24px)',
      'block-size': 'var(--tinted-icon-size, 24px)',
      'vertical-align': 'middle',
    }),
    // Each selector gets its own rule, since a browser without `:has()` drops a rule that uses it.
    ...hiddenSelectors.map((selector) => rule(selector, { display: 'none !important' })),
  ];
}

/** Selects every destination except a host's home, or except its first if it has no home. */
function otherDestinationSelectors(): string[] {
  const pending = 'nav-destination:not(:defined)';
  const home = "nav-destination[route='/']";
  const hostWithHome = `nav-host:has(> ${home}, > nav-graph ${home})`;
  const earlierDestination = 'nav-host :is(nav-destination, :has(nav-destination))';
  // A destination inside another one belongs to an inner host, which has its own first screen.
  const notHomeOrNested = ":not([route='/'], nav-destination *)";
  return [
    `${hostWithHome} ${pending}${notHomeOrNested}`,
    `${earlierDestination} ~ ${pending}:not([route='/'])`,
    `${earlierDestination} ~ * ${pending}${notHomeOrNested}`,
  ];
}
