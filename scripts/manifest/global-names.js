// The public names that belong to no tag, and that a Custom Elements Manifest cannot describe.
import { readFileSync } from 'node:fs';
import { inRepo } from '../in-repo.js';
import { readTransitionNames } from './read-source.js';

/** The different texts that the first group of `pattern` matches in a theme file. */
function findInTheme(file, pattern) {
  const css = readFileSync(inRepo(`themes/${file}`), 'utf8');
  return [...new Set([...css.matchAll(pattern)].map(([, text]) => text))];
}

/** The custom properties that `themes/base.css` declares or registers, for pages to read or set. */
export const themeVariables = () =>
  findInTheme('base.css', /(--(?:md-sys|md-ref|segue)-[\w-]+)\s*[:{]/g).sort();

/** The words that `data-flavor` takes. */
export const flavorNames = () => findInTheme('flavors.css', /data-flavor~=['"]([\w-]+)/g);

/** The `data-*` attributes that work on any element, in the form of a manifest's attributes. */
export function globalAttributes() {
  const transition = { values: readTransitionNames() };
  const boolean = { type: { text: 'boolean' } };
  return [
    ['route', 'Navigates to this URL when pressed. `back` and `up` are values too.'],
    ['route-replace', 'Replaces the current screen.', boolean],
    ['route-pop-up-to', 'First pops back to this route, URL or graph. `*` pops everything.'],
    ['route-inclusive', 'Also pops the screen that `data-route-pop-up-to` names.', boolean],
    ['route-single-top', 'Changes the arguments of the top screen, if it has this route.', boolean],
    ['route-transition', 'The transition of this navigation.', transition],
    ['route-result', 'The result that going back hands to the screen beneath.'],
    [
      'route-preload',
      'Preloads the links in here on hover, focus or touch. `false` never does.',
      boolean,
    ],
    ['shared', 'A key. Two elements with the same key fly from one to the other.'],
    ['shared-mode', 'How a shared pair flies.', { values: ['element', 'bounds', 'container'] }],
    ['shared-transition', 'The transition that a shared pair flies with.'],
    ['enter', "This element's own entrance within a screen change.", transition],
    ['exit', "This element's own exit within a screen change.", transition],
    ['no-drag', 'Keeps every drag that starts in here from sheets and swipe back.', boolean],
    ['scroller', 'Makes this the element that scrolls its screen.', boolean],
    ['scene', 'Names a `<template>` in a `<motion-scene>`.'],
    ['accent', 'Derives every colour role again here, from `--segue-accent`.', boolean],
    ['theme', 'Sets the colour scheme.', { values: ['light', 'dark'] }],
    ['flavor', 'One or more flavours, separated by spaces.', { values: flavorNames() }],
    ['logo', "Shows the flavour's `--segue-logo` in this image.", boolean],
  ].map(([name, description, details]) => ({ name: `data-${name}`, description, ...details }));
}
