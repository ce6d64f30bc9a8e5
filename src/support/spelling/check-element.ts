// Markup is shared with the app and with other libraries, so an unknown name is no mistake in
// itself. Only one that is very near to a name of Segue's gets a warning.
import { DATA_ATTRIBUTES, TAG_ATTRIBUTES } from './known-names.js';
import { nearestName } from './nearest-name.js';
import { warnOnce } from './warn-once.js';

const ATTRIBUTES_BY_TAG = new Map<string, readonly string[]>(Object.entries(TAG_ATTRIBUTES));
const TAGS = [...ATTRIBUTES_BY_TAG.keys()];

/** Template languages write such attributes as `:route`, `[route]` and `_ngcontent-c1`. */
const PLAIN_NAME = /^[a-z][\w-]*$/;
/** Words that are one letter from a `data-` attribute of Segue's, and that apps use for themselves. */
const ORDINARY_WORDS = [
  'accept',
  'ascent',
  'center',
  'edit',
  'emit',
  'exist',
  'favor',
  'log',
  'logs',
  'scent',
  'scrolled',
  'shaped',
  'share',
  'shares',
  'there',
];

/** The names that have been looked at. A long list repeats the same few. */
const checkedNames = new Set<string>();

export const isSegueTag = ({ localName }: Element): boolean => ATTRIBUTES_BY_TAG.has(localName);

/** Warns of a mistyped tag or attribute on one element. */
export function checkElement(element: Element): void {
  const { localName } = element;
  if (isFirstSight(localName)) checkTag(element);
  for (const name of element.getAttributeNames()) {
    if (name.startsWith('dat')) {
      if (isFirstSight(`[${name}]`)) checkDataAttribute(name);
    } else if (isSegueTag(element) && isFirstSight(`${localName}[${name}]`)) {
      checkAttribute(localName, name);
    }
  }
}

function isFirstSight(key: string): boolean {
  if (checkedNames.has(key)) return false;
  checkedNames.add(key);
  return true;
}

function checkTag(element: Element): void {
  const { localName } = element;
  if (isSegueTag(element) || customElements.get(localName)) return;
  const nearest = nearestName(localName, TAGS);
  // A `<nav-actions>` around some `<nav-action>`s is the app's own, even if it is never defined.
  if (!nearest || (localName === `${nearest}s` && element.querySelector(nearest))) return;
  warnOnce(`Segue: <${localName}> is not a known tag. Did you mean <${nearest}>?`);
}

function checkAttribute(tag: string, name: string): void {
  // The tag may have been defined by a later release, which has more attributes.
  const definition = customElements.get(tag) as { observedAttributes?: string[] } | undefined;
  const known = [...(ATTRIBUTES_BY_TAG.get(tag) ?? []), ...(definition?.observedAttributes ?? [])];
  const isGlobal = name in HTMLElement.prototype;
  if (known.includes(name) || isGlobal || !PLAIN_NAME.test(name)) return;
  const nearest = nearestName(name, known);
  // Other libraries put a prefix before ordinary words, as in `x-transition` and `v-show`.
  if (!nearest || name.endsWith(`-${nearest}`)) return;
  warnOnce(`Segue: <${tag}> has no attribute "${name}". Did you mean "${nearest}"?`);
}

function checkDataAttribute(name: string): void {
  if (ORDINARY_WORDS.includes(name.replace('data-', '')) || !PLAIN_NAME.test(name)) return;
  const nearest = nearestName(name, DATA_ATTRIBUTES, 1);
  // This leaves out the right name itself, and other forms of its word, such as `data-router`.
  if (!nearest || name.startsWith(nearest)) return;
  warnOnce(`Segue: "${name}" is not a known attribute. Did you mean "${nearest}"?`);
}
