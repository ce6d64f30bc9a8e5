import { APP_BAR_HEIGHT_PX, HEADLINE_HEIGHTS_PX, RAIL_MIN_WIDTH_PX } from './bar-sizes.js';
import { rule } from './css-text.js';

/** Some frameworks render a false binding as "false". */
const INITIAL = "[initial]:not([initial='false' i])";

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
    rule(':is(nav-host, nav-destination, palette-scope):not(:defined)', { display: 'block' }),
    rule('container-transform:not(:defined, [hidden])', { display: 'flow-root' }),
    rule('pull-refresh:not(:defined, [hidden])', { display: 'contents' }),
    // These reserve their space, so that the page does not shift when they upgrade.
    rule('nav-app-bar:not(:defined)', {
      display: 'block',
      'min-block-size': APP_BAR_HEIGHT,
    }),
    ...appBarVariantRules(),
    ...navBarRules(),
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

const withDensity = (sizePx: number) => `calc(${sizePx}px + var(--segue-density, 0) * 4px)`;

const APP_BAR_HEIGHT = `calc(var(--nav-app-bar-height, ${withDensity(APP_BAR_HEIGHT_PX)}) + env(safe-area-inset-top, 0px))`;

/** Puts a first screen's content where it will be under a bar that is not the small one. */
function appBarVariantRules(): string[] {
  const pending = (attributes: string) =>
    `nav-app-bar:not(:defined) ~ nav-host nav-destination${attributes}:not(:defined)`;
  const room = (attributes: string, sizePx: number) =>
    rule(`${pending(attributes)}::before`, {
      content: "''",
      display: 'block',
      'block-size': `${sizePx}px`,
    });
  return [
    ...Object.entries(HEADLINE_HEIGHTS_PX).flatMap(([variant, [plain, withSubtitle]]) => [
      room(`[app-bar='${variant}' i]`, plain),
      room(`[app-bar='${variant}' i][subtitle]`, withSubtitle),
    ]),
    rule(pending(":is([app-bar='overlay' i], [app-bar='hidden' i])"), {
      'margin-block-start': `calc(-1 * ${APP_BAR_HEIGHT})`,
    }),
  ];
}

/**
 * Keeps the room of a bar or a rail. The choice between them goes by the width of the bar's parent,
 * which a media query does not know, but which is the basis of a percentage in a margin or padding.
 */
function navBarRules(): string[] {
  const pending = 'nav-bar:not(:defined, [hidden])';
  const automatic = `${pending}:not([layout='bar' i], [layout='rail' i])`;
  const parent = `:has(> ${automatic}):has(nav-graph[tab])`;
  const height = `calc(var(--nav-bar-height, ${withDensity(80)}) + env(safe-area-inset-bottom, 0px))`;
  const width = 'var(--nav-bar-rail-width, 80px)';
  const widthIfWide = `clamp(0px, (100% - ${RAIL_MIN_WIDTH_PX - 1}px) * 999, ${width})`;
  const heightIfNarrow = `clamp(0px, (${RAIL_MIN_WIDTH_PX}px - 100%) * 999, ${height})`;
  // A reset such as `* { margin: 0; padding: 0 }` would beat these rules if they were not important.
  return [
    rule(pending, { display: 'block', flex: 'none' }),
    rule(`${pending}[layout='bar' i]`, { 'block-size': height }),
    rule(`${pending}[layout='rail' i]`, { 'inline-size': width }),
    rule(`${parent} > ${automatic}`, { 'padding-block-start': `${heightIfNarrow} !important` }),
    rule(`${parent} > :is(nav-app-bar, nav-host)`, {
      'max-inline-size': `calc(100% - ${widthIfWide})`,
      'margin-inline-start': `${widthIfWide} !important`,
    }),
    rule(`${parent} > :is(header, main, footer)`, { 'margin-inline-start': widthIfWide }),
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
  // A destination inside another one belongs to an inner host, which has its own first screen.
  const notHomeOrNested = ":not([route='/'], nav-destination *)";
  return [
    `nav-host:has(nav-destination${INITIAL}:not(nav-destination *)) ${pending}:not(nav-destination *)`,
    `nav-destination nav-host:has(nav-destination${INITIAL}) ${pending}`,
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
