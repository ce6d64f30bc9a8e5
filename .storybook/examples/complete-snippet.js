// Adds to a story's snippet what it needs to work in a blank page: its imports and its CSS.
import { tags } from 'virtual:api';
import sharedCss from '../../stories/shared/shared.css?raw';

const SCRIPT = /<script type="module">([^]*?)<\/script>/g;
const STYLE = /<style>([^]*?)<\/style>/g;
const SHARED_RULES = sharedCss.replace(/\/\*[^]*?\*\//g, '').match(/[^{}]+\{[^}]*\}/g);

/** Tags that need no import of their own, because another tag's entry point defines them. */
const DEFINED_BY = {
  'nav-destination': 'nav-host',
  'nav-graph': 'nav-host',
  'nav-action': 'nav-app-bar',
};

const contentsOf = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1].trim());

function importsFor(uses) {
  const names = tags
    .map(({ tagName }) => tagName)
    .filter((name) => uses(name) && !(name in DEFINED_BY && uses(DEFINED_BY[name])));
  const paths = ['themes/base.css', ...names.map((name) => `${name}.js`)];
  return paths.map((path) => `import 'segue-elements/${path}';`).join('\n');
}

/** The whole code of an example: its markup, one script and one style sheet. */
export function completeSnippet({ text }) {
  const markup = text.replace(SCRIPT, '').replace(STYLE, '');
  // A selector cannot see into a `<template>`.
  const searchable = markup.replace(/(<\/?)template/g, '$1div');
  const page = new DOMParser().parseFromString(searchable, 'text/html');
  const uses = (selector) => page.querySelector(selector) !== null;

  const ownScript = contentsOf(text, SCRIPT).join('\n\n');
  const script = [
    uses('[src^="photos/"]') ? "// The photos are in Segue's demo/photos folder.\n" : '',
    importsFor(uses),
    ownScript.startsWith('import') ? '\n' : '\n\n',
    ownScript,
  ].join('');
  const css = [
    ...SHARED_RULES.filter((rule) => uses(rule.split('{')[0])).map((rule) => rule.trim()),
    ...new Set(contentsOf(text, STYLE)),
  ].join('\n');

  return [
    markup.trim().replace(/\n\s*\n/g, '\n'),
    `<script type="module">\n${script}\n</script>`,
    ...(css ? [`<style>\n${css}\n</style>`] : []),
  ].join('\n\n');
}
