import { rule } from './css-text.js';

const DESTINATION = 'nav-destination:not(:defined)';
const HOME = "nav-destination[route='/']";
const EARLIER = 'nav-host :is(nav-destination, :has(nav-destination))';

/** Until their scripts arrive, tags show what they will show first and hide the rest. */
export function beforeUpgrade(): string {
  const hidden = [
    // Destinations other than the home, or other than the first where there is no home.
    `nav-host:has(> ${HOME}, > nav-graph ${HOME}) ${DESTINATION}:not([route='/'], nav-destination *)`,
    `${EARLIER} ~ ${DESTINATION}:not([route='/'])`,
    `${EARLIER} ~ * ${DESTINATION}:not([route='/'], nav-destination *)`,
    'reveal-panel:not(:defined, [open])',
    "container-transform:not(:defined) > [slot='open']",
    'nav-action:not(:defined)',
  ];
  return [
    rule(':is(nav-host, nav-destination, palette-scope):not(:defined)', { display: 'block' }),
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
    // One rule each, since a browser without `:has()` drops a whole rule that uses it.
    ...hidden.map((selector) => rule(selector, { display: 'none !important' })),
  ].join('\n\n');
}
