// The toolbar's switches, and what they do to the page.
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { flavors } from 'virtual:api';
import { slowMotion } from './slow-motion.js';

const toSentenceCase = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

function menu(description, icon, titles) {
  const items = Object.entries(titles).map(([value, title]) => ({ value, title }));
  return { description, toolbar: { icon, items, dynamicTitle: true } };
}

export const globalTypes = {
  flavor: menu('Flavour', 'paintbrush', {
    none: 'No flavour',
    ...Object.fromEntries(
      [...flavors, 'green rounded expressive', 'orange square compact'].map((name) => [
        name,
        toSentenceCase(name),
      ]),
    ),
  }),
  scheme: menu('Colour scheme', 'contrast', { system: 'System', light: 'Light', dark: 'Dark' }),
  direction: menu('Text direction', 'transfer', { ltr: 'LTR', rtl: 'RTL' }),
  player: menu('Player', 'play', {
    auto: 'Auto player',
    live: 'Live',
    'view-transition': 'View Transitions',
  }),
  speed: menu('Slow motion', 'timer', {
    full: 'Full speed',
    slow: '4 times slower',
    slowest: '10 times slower',
  }),
};

export const initialGlobals = {
  flavor: 'none',
  scheme: 'system',
  direction: 'ltr',
  player: 'auto',
  speed: 'full',
};

/** How many times more slowly things move. */
export const slowness = ({ speed }) => ({ slow: 4, slowest: 10 })[speed] ?? 1;

/** The toolbar's current values, for docs pages, which have no story context to read them from. */
export let globals = initialGlobals;

/** Gives the root element of a page the toolbar's flavour and colour scheme. */
export function applyTheme({ dataset }, { flavor, scheme }) {
  if (flavor === 'none') delete dataset.flavor;
  else dataset.flavor = flavor;
  if (scheme === 'system') delete dataset.theme;
  else dataset.theme = scheme;
}

function applyToPage(update) {
  ({ globals } = update);
  applyTheme(document.documentElement, globals);
  slowMotion(slowness(globals));
}

for (const type of [SET_GLOBALS, GLOBALS_UPDATED]) addons.getChannel().on(type, applyToPage);

/** The direction and the player reach only the story, and leave the prose around it alone. */
export function withToolbar(story, { canvasElement, globals: { direction, player } }) {
  canvasElement.dir = direction;
  requestAnimationFrame(() => {
    for (const host of canvasElement.querySelectorAll('nav-host:not([player])')) {
      host.player = player;
    }
  });
  return story();
}
