// Completion data for editors, made from the manifest and the themes.
import { readFileSync } from 'node:fs';
import { inRepo } from '../in-repo.js';
import { readTransitionNames } from './read-source.js';
import { tagsOf } from './read-manifest.js';

const read = (path) => readFileSync(inRepo(path), 'utf8');
const matches = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, x]) => x))];
const isFlag = ({ type }) => /^boolean\b/.test(type?.text ?? '');

/** The custom properties that `themes/base.css` defines for pages to read or set. */
export const themeVariables = () =>
  matches(read('themes/base.css'), /(--(?:md-sys|md-ref|segue)-[\w-]+)\s*[:{]/g).sort();

/** The attributes that work on any element. */
export function globalAttributes() {
  const values = readTransitionNames();
  const flag = { type: { text: 'boolean' } };
  const flavors = matches(read('themes/flavors.css'), /data-flavor~=['"]([\w-]+)/g);
  return [
    ['route', 'Navigates to this URL when pressed. `back` and `up` are values too.'],
    ['route-replace', 'Replaces the current screen.', flag],
    ['route-pop-up-to', 'First pops back to this route, URL or graph. `*` pops everything.'],
    ['route-inclusive', 'Also pops the screen that `data-route-pop-up-to` names.', flag],
    ['route-single-top', 'Changes the arguments of the top screen, if it has this route.', flag],
    ['route-transition', 'The transition of this navigation.', { values }],
    ['route-result', 'The result that going back hands to the screen beneath.'],
    ['shared', 'A key. Two elements with one key fly from one to the other.'],
    ['shared-mode', 'How a shared pair flies.', { values: ['element', 'bounds', 'container'] }],
    ['shared-transition', 'The transition that a shared pair flies with.'],
    ['enter', "This element's own entrance within a screen change.", { values }],
    ['exit', "This element's own exit within a screen change.", { values }],
    ['scene', 'Names a `<template>` in a `<motion-scene>`.'],
    ['accent', 'Derives every colour role again here, from `--segue-accent`.', flag],
    ['theme', 'Sets the colour scheme.', { values: ['light', 'dark'] }],
    ['flavor', 'One or more flavours, parted by spaces.', { values: flavors }],
    ['logo', "Shows the flavour's `--segue-logo` in this image.", flag],
  ].map(([name, description, more]) => ({ name: `data-${name}`, description, ...more }));
}

function cssProperties(manifest) {
  const own = tagsOf(manifest).flatMap(({ tagName, cssProperties = [] }) =>
    cssProperties.map(({ name, description }) => [name, `\`<${tagName}>\`: ${description}`]),
  );
  const themed = themeVariables().map((name) => [name, 'A token of `themes/base.css`.']);
  return [...new Map([...themed, ...own])].map(([name, description]) => ({ name, description }));
}

/** VS Code's `html.customData`. */
export function htmlCustomData(manifest) {
  const describe = (attribute) => ({
    name: attribute.name,
    description: attribute.description,
    valueSet: isFlag(attribute) ? 'v' : undefined,
    values: attribute.values?.map((name) => ({ name })),
  });
  const tags = tagsOf(manifest).map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map(describe),
  }));
  return { version: 1.1, tags, globalAttributes: globalAttributes().map(describe) };
}

/** VS Code's `css.customData`. */
export function cssCustomData(manifest) {
  const pseudoElements = tagsOf(manifest).flatMap(({ tagName, cssParts = [] }) =>
    cssParts.map(({ name, description }) => ({
      name: `::part(${name})`,
      description: `\`<${tagName}>\`: ${description}`,
    })),
  );
  return { version: 1.1, properties: cssProperties(manifest), pseudoElements };
}

/** JetBrains' web-types. */
export function webTypes(manifest) {
  const { name, version } = JSON.parse(read('package.json'));
  const named = (items = []) =>
    items.map(({ name, description, type }) => ({ name, description, type: type?.text }));
  const describe = (attribute) => ({
    name: attribute.name,
    description: attribute.description,
    value: isFlag(attribute)
      ? { kind: 'no-value' }
      : { type: [...(attribute.values ?? []).map((word) => `'${word}'`), 'string'] },
  });
  const elements = tagsOf(manifest).map((tag) => ({
    name: tag.tagName,
    description: tag.description,
    attributes: tag.attributes.map(describe),
    slots: named(tag.slots),
    js: {
      properties: named(tag.members.filter(({ kind }) => kind === 'field')),
      events: named(tag.events),
    },
  }));
  return {
    name,
    version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: {
      html: { elements, attributes: globalAttributes().map(describe) },
      css: { properties: cssProperties(manifest) },
    },
  };
}
