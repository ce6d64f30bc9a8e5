import { dataOption, normalizeKeyword } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import type { LazyFeature } from '../../support/lazy-feature.js';
import { containerTransformCode } from '../container-transform/lazy.js';
import { viewTransitionPlayer } from '../players/lazy.js';
import { screenSharedElements } from '../shared-elements/lazy.js';

/** Each feature, with a test for an element that will need it. */
const FEATURE_TESTS: [LazyFeature<unknown>, (element: Element) => unknown][] = [
  [screenSharedElements, (element) => dataOption(element, 'shared')],
  [containerTransformCode, usesContainerTransform],
  [viewTransitionPlayer, usesViewTransition],
];

/** Prefetches the further code that the screens inside `host` will need. */
export function prefetchForMarkup(host: Element): void {
  const unloaded = FEATURE_TESTS.filter(([feature]) => !feature.loaded);
  if (!unloaded.length) return;
  const elements = withTemplateContent([host, ...descendantsOf(host)]);
  for (const [feature, isNeededBy] of unloaded) {
    if (elements.some(isNeededBy)) feature.prefetch();
  }
}

function withTemplateContent(elements: Element[]): Element[] {
  const templates = elements.filter((element) => element instanceof HTMLTemplateElement);
  return elements.concat(
    templates.flatMap(({ content }) => withTemplateContent([...content.querySelectorAll('*')])),
  );
}

/** Frameworks set a tag's options as properties, but inside a template it has only attributes. */
const optionOf = (element: Element, name: string): unknown =>
  Reflect.get(element, name) ?? element.getAttribute(name);

const isKeyword = (value: unknown, keyword: string): boolean =>
  typeof value === 'string' && normalizeKeyword(value) === keyword;

function usesContainerTransform(element: Element): boolean {
  if (element.matches('container-transform, fab-morph')) return !!optionOf(element, 'route');
  const transition = dataOption(element, 'route-transition') ?? optionOf(element, 'transition');
  return isKeyword(transition, 'container-transform');
}

function usesViewTransition(element: Element): boolean {
  if (typeof document.startViewTransition !== 'function') return false;
  return isKeyword(optionOf(element, 'player'), 'view-transition') || changesInPlace(element);
}

/** Whether the element is a destination that shows its one set of children for any arguments. */
function changesInPlace(element: Element): boolean {
  if (element.localName !== 'nav-destination') return false;
  const route = optionOf(element, 'route');
  // A route that is an object may have arguments of its own.
  const takesArguments =
    typeof route !== 'string' || /[:*]/.test(route) || optionOf(element, 'args');
  const makesContentPerEntry =
    optionOf(element, 'component') ||
    optionOf(element, 'mount') ||
    element.querySelector(':scope > template');
  return !!takesArguments && !makesContentPerEntry;
}
