// Decides which attributes of a frame need an alias. It picks as few as it can, since a script of
// a covered screen may still look for its own elements by their ids.
import type { Alias, FrameAliases } from './frame-aliases.js';

/** The frames that come before one frame in having their names, and how that frame stands. */
export interface Rivals {
  readonly above: readonly FrameAliases[];
  /** Those of `above` that are on screen. */
  readonly shown: readonly FrameAliases[];
  /** Whether one of `above` is not on screen yet, so that its names may not be known. */
  readonly isAnyArriving: boolean;
  /** Whether the frame itself is in use, as a list is beside its detail. */
  readonly takesInput: boolean;
}

/** An attribute that refers to elements by their ids. */
interface Reference {
  readonly element: Element;
  readonly name: string;
  /** Matches each id in the attribute's value. */
  readonly idPattern: RegExp;
}

export const NAMED_ELEMENTS = '[id], input[type=radio], details[name]';

const HTML_REFERENCES = [
  'form',
  'list',
  'headers',
  'popovertarget',
  'commandfor',
  'aria-activedescendant',
  'aria-controls',
  'aria-describedby',
  'aria-details',
  'aria-errormessage',
  'aria-flowto',
  'aria-labelledby',
  'aria-owns',
];
/** Segue's own tags have a `for` too, but they look in their own screen first. */
const ELEMENTS_WITH_FOR = 'label[for], output[for]';

const EACH_WORD = /\S+/g;
const WHOLE_FRAGMENT = /^#.+/g;
/** In a `style`, this also matches a colour before a bracket, which is no id of the frame. */
const FRAGMENT_IN_URL_FUNCTION = /#[^\s"')]+(?=["']?\s*\))/g;

/** The aliases that keep a frame out of the way of its rivals. */
export function findClashes(own: FrameAliases, rivals: Rivals): Alias[] {
  // Another copy of the same content will probably have the same names, once it has rendered.
  const hasCopy = rivals.above.some(({ frame }) => areCopies(frame, own.frame));
  const isGroupTaken = (name: string) =>
    hasCopy || rivals.above.some(({ groups }) => groups.has(name));
  const aliases = findIdClashes(own, rivals, hasCopy);

  for (const element of own.frame.querySelectorAll('details[name]')) {
    const name = own.read(element, 'name');
    if (name && isGroupTaken(name)) aliases.push({ element, name: 'name' });
  }
  // A radio keeps its name, which frameworks write again. Another form makes it another group.
  for (const element of own.frame.querySelectorAll('input[type=radio][name]')) {
    const form = own.read(element, 'form');
    const isAtRisk = form ? own.ids.has(form) : !element.closest('form');
    if (isAtRisk && (rivals.isAnyArriving || isGroupTaken(own.read(element, 'name')))) {
      aliases.push({ element, name: 'form' });
    }
  }
  return aliases;
}

function findIdClashes(own: FrameAliases, rivals: Rivals, hasCopy: boolean): Alias[] {
  const ids = [...own.ids];
  const shared = new Set(
    ids.filter((id) => hasCopy || rivals.above.some(({ ids }) => ids.has(id))),
  );
  if (!shared.size) return [];
  const ownersOf = (id: string) => rivals.shown.filter(({ ids }) => ids.has(id));
  const taken = new Set(ids.filter((id) => ownersOf(id).length));

  // The browser finds the first element with an id, so one that comes later may keep it.
  const isInTheWay = (id: string) => ownersOf(id).some(({ frame }) => precedes(own.frame, frame));
  const renamed = new Set([...taken].filter((id) => rivals.takesInput || isInTheWay(id)));

  // A screen is still drawn while it leaves, and must be drawn with its own gradients and clips.
  const paints = findSvgReferences(own.frame);
  for (const { element, name, idPattern } of paints) {
    for (const id of own.read(element, name).match(idPattern) ?? []) {
      if (shared.has(withoutHash(id))) renamed.add(withoutHash(id));
    }
  }

  if (!renamed.size && !taken.size) return [];

  // A label or a control that kept its reference would join the field or form that is on screen.
  const isRedirected = (id: string) => renamed.has(id) || taken.has(id);
  const references = [...paints, ...findHtmlReferences(own.frame)].map(
    ({ element, name, idPattern }): Alias => ({
      element,
      name,
      rewrite: (value, suffix) =>
        value.replace(idPattern, (id) => (isRedirected(withoutHash(id)) ? id + suffix : id)),
    }),
  );
  const targets = [...own.frame.querySelectorAll('[id]')]
    .filter((element) => renamed.has(own.read(element, 'id')))
    .map((element) => ({ element, name: 'id' }));
  return [...targets, ...references];
}

function findHtmlReferences(frame: Element): Reference[] {
  const find = (name: string, selector = `[${name}]`) =>
    [...frame.querySelectorAll(selector)].map((element) => ({
      element,
      name,
      idPattern: EACH_WORD,
    }));
  return [...find('for', ELEMENTS_WITH_FOR), ...HTML_REFERENCES.flatMap((name) => find(name))];
}

function findSvgReferences(frame: Element): Reference[] {
  // One selector for all of these would search the ancestors of every element in the frame.
  const inSvg = [...frame.querySelectorAll('svg')].flatMap((svg) => [
    svg,
    ...svg.querySelectorAll(':not(a)'),
  ]);
  const elements = new Set([...inSvg, ...frame.querySelectorAll('[style*="url("]')]);
  return [...elements].flatMap((element) =>
    [...element.attributes].flatMap(({ name, localName, value }) => {
      if (localName === 'href') return { element, name, idPattern: WHOLE_FRAGMENT };
      const hasLocalUrl = /url\(\s*["']?#/.test(value);
      return hasLocalUrl ? { element, name, idPattern: FRAGMENT_IN_URL_FUNCTION } : [];
    }),
  );
}

const withoutHash = (id: string): string => id.replace(/^#/, '');

const areCopies = (a: Element, b: Element): boolean =>
  a.parentNode === b.parentNode && a.hasAttribute('data-screen');

const precedes = (a: Node, b: Node): boolean =>
  Boolean(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
