import { APP_BAR_HEIGHT_PX, HEADLINE_HEIGHTS_PX, RAIL_MIN_WIDTH_PX } from '../bar-sizes.js';
import { rule } from '../css-text.js';
import { forTags, INITIAL, withDensity } from './shared.js';

export const APP_BAR_HEIGHT = `calc(var(--nav-app-bar-height, ${withDensity(APP_BAR_HEIGHT_PX)}) + env(safe-area-inset-top, 0px))`;

/** Until they are defined, both bars keep their room. */
export function pendingBarRules(): string[] {
  return [
    rule('nav-app-bar:not(:defined)', { display: 'block', 'min-block-size': APP_BAR_HEIGHT }),
    ...appBarVariantRules(),
    ...navBarRules(),
  ];
}

/** Puts a first screen's content where it will be under a bar that is not the small one. */
function appBarVariantRules(): string[] {
  // A server's page has the bar of the destination that the server has marked.
  const firstScreens = (attributes: string) => [
    `nav-app-bar:not(:defined) ~ nav-host nav-destination${attributes}:not(:defined)`,
    `nav-app-bar ~ nav-host:has(nav-destination${INITIAL}${attributes}) > nav-page`,
  ];
  const room = (attributes: string, sizePx: number) =>
    firstScreens(attributes).map((screen) =>
      rule(`${screen}::before`, { content: "''", display: 'block', 'block-size': `${sizePx}px` }),
    );
  const pending = 'nav-app-bar:not(:defined) ~ nav-host';
  const underBar = ":is([app-bar='overlay' i], [app-bar='hidden' i])";
  const startsUnderBar = `:has(nav-destination${INITIAL}${underBar})`;
  const moveUp = { 'margin-block-start': `calc(-1 * ${APP_BAR_HEIGHT}) !important` };
  return [
    ...Object.entries(HEADLINE_HEIGHTS_PX).flatMap(([variant, [plain, withSubtitle]]) => [
      ...room(`[app-bar='${variant}' i]`, plain),
      ...room(`[app-bar='${variant}' i][subtitle]`, withSubtitle),
    ]),
    // A host that scrolls would cut off what reaches out of it, so there the host itself moves up.
    rule(`${pending} nav-destination${underBar}:not(:defined, ${INITIAL})`, moveUp),
    // The test for the bar comes first, so that a running app's screens are never searched.
    rule(`nav-host:is(nav-app-bar:not(:defined) ~ *)${startsUnderBar}`, moveUp),
    // A host may wait for the code of its pages after the bar is defined.
    rule(`nav-app-bar ~ nav-host:has(> nav-page)${startsUnderBar}`, moveUp),
  ];
}

export const PENDING_BAR = 'nav-bar:not(:defined, [hidden])';
export const AUTOMATIC_BAR = `${PENDING_BAR}:not([layout='bar' i], [layout='rail' i])`;
export const BAR_PARENT = `:has(> ${AUTOMATIC_BAR}):has(nav-graph[tab])`;
export const TABS_HEIGHT = `var(--nav-bar-height, ${withDensity(80)})`;
export const BAR_HEIGHT = `calc(${TABS_HEIGHT} + env(safe-area-inset-bottom, 0px))`;
export const RAIL_WIDTH = 'var(--nav-bar-rail-width, 80px)';
export const WIDTH_IF_WIDE = `clamp(0px, (100% - ${RAIL_MIN_WIDTH_PX - 1}px) * 999, ${RAIL_WIDTH})`;
export const HEIGHT_IF_NARROW = `clamp(0px, (${RAIL_MIN_WIDTH_PX}px - 100%) * 999, ${BAR_HEIGHT})`;

/**
 * Keeps the room of a bar or a rail. The choice between them goes by the width of the bar's parent,
 * which a media query does not know, but which is the basis of a percentage in a margin or padding.
 */
function navBarRules(): string[] {
  const besideBar = (tags: string[]) => forTags(tags, (tag) => `${BAR_PARENT} > ${tag}`);
  // A reset such as `* { margin: 0; padding: 0 }` would beat these rules if they were not important.
  return [
    rule(PENDING_BAR, { display: 'block', flex: 'none' }),
    rule(`${PENDING_BAR}[layout='bar' i]`, { 'block-size': BAR_HEIGHT }),
    rule(`${PENDING_BAR}[layout='rail' i]`, { 'inline-size': RAIL_WIDTH }),
    rule(`${BAR_PARENT} > ${AUTOMATIC_BAR}:not(:has(a))`, {
      'padding-block-start': `${HEIGHT_IF_NARROW} !important`,
    }),
    rule(besideBar(['nav-app-bar', 'nav-host']), {
      'max-inline-size': `calc(100% - ${WIDTH_IF_WIDE})`,
      'margin-inline-start': `${WIDTH_IF_WIDE} !important`,
    }),
    rule(besideBar(['header', 'main', 'footer']), { 'margin-inline-start': WIDTH_IF_WIDE }),
  ];
}
