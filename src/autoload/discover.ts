import { allHosts, routeTags, watchHosts } from '../screens/hosts.js';
import { SegueError } from '../support/segue-error.js';
import { FETCH_DESTINATION, LAZY_TAGS, LINK_TAGS } from './tags.js';

const undefinedTags = (): string[] =>
  [...LAZY_TAGS.keys()].filter((name) => !customElements.get(name));

let observer: MutationObserver | undefined;
/** The tags whose last request failed. */
const failedTags = new Set<string>();

/**
 * Fetches the Segue tags that are inside `root`, now and whenever more are added to it. The
 * autoloader does this for the document and for every `<nav-host>`. It cannot see into a
 * component's shadow root, so call this for each one that uses Segue's tags.
 *
 * @returns A promise that resolves once the tags that are in `root` now are defined. It never
 * rejects: a tag that fails to load is logged, and tried again when it next appears, at the next
 * navigation, and when the browser comes back online. Tags inside a `<template>` load when the page is idle, and are not waited for.
 * @throws A `bad-option` error if `root` is not an element, a shadow root or a document.
 * @example
 * import { discover } from 'segue-elements/dist/bundle/autoload.js';
 *
 * class PlaceCard extends HTMLElement {
 *   constructor() {
 *     super();
 *     const root = this.attachShadow({ mode: 'open' });
 *     root.innerHTML = '<palette-scope><slot></slot></palette-scope>';
 *     discover(root);
 *   }
 * }
 */
export function discover(root: Element | DocumentFragment | Document): Promise<void> {
  if (typeof root?.querySelectorAll !== 'function') {
    throw new SegueError(
      'bad-option',
      'discover() was not given a root to search. Give it a shadow root, an element or the document. ' +
        "A component's shadowRoot is null until it has been attached, and if it is closed.",
    );
  }
  observe(root);
  return loadTagsIn(root);
}

/** Starts discovering tags in the document, and in hosts wherever they are. */
export function discoverPage(): void {
  // A host inside a shadow root has its screens there too.
  const discoverHosts = () => {
    for (const { element } of allHosts()) {
      if (element.getRootNode() !== document) void discover(element);
    }
  };
  void discover(document);
  discoverHosts();
  watchHosts(discoverHosts);
  addEventListener('online', retryFailedTags);
  addEventListener('navchange', retryFailedTags);
}

function retryFailedTags(): void {
  for (const name of failedTags) void loadTag(name);
}

function observe(root: Node): void {
  observer ??= new MutationObserver(handleMutations);
  observer.observe(root, { childList: true, subtree: true });
}

function handleMutations(records: MutationRecord[]): void {
  // Once every tag is defined, the page's changes need no more watching.
  if (!undefinedTags().length) return observer?.disconnect();
  for (const { addedNodes } of records) {
    for (const node of addedNodes) {
      if (node instanceof Element) void loadTagsIn(node);
    }
  }
}

/** The undefined tags, the tags that need one, and the templates in `root`, which may itself be one. */
function findCandidates(root: ParentNode): Element[] {
  const selector = [...undefinedTags(), FETCH_DESTINATION, 'template'].join();
  const found = [...root.querySelectorAll(selector)];
  return root instanceof Element && root.matches(selector) ? [root, ...found] : found;
}

const tagNeededBy = (element: Element): string =>
  element.matches(FETCH_DESTINATION) ? 'nav-page' : element.localName;

async function loadTagsIn(root: ParentNode): Promise<void> {
  const neededNow = new Set<string>();
  for (const element of findCandidates(root)) {
    if (element instanceof HTMLTemplateElement) {
      void discover(element.content);
    } else if (element.ownerDocument !== document) {
      // It is in a template, whose content belongs to a document of its own.
      LAZY_TAGS.get(tagNeededBy(element))?.prefetch();
    } else {
      neededNow.add(tagNeededBy(element));
      if (element.matches(LINK_TAGS)) linkBeforeUpgrade(element);
    }
  }
  await Promise.all([...neededNow].map(loadTag));
}

async function loadTag(name: string): Promise<void> {
  try {
    await LAZY_TAGS.get(name)?.load();
    failedTags.delete(name);
  } catch (error) {
    // A list of a hundred cards reports its missing tag once.
    if (!failedTags.has(name)) console.error(error);
    failedTags.add(name);
  }
}

/** Lets a press follow the element's `route` while its code is on the way, or never comes. */
function linkBeforeUpgrade(element: Element): void {
  // The tag replaces this with its own link when it upgrades.
  routeTags().set(element, () => {
    const route = element.getAttribute('route')?.trim();
    return route ? { route } : undefined;
  });
}
