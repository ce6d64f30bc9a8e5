import { dataOption, normalizeKeyword } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import type { LazyFeature } from '../../support/lazy-feature.js';
import { containerTransformCode } from '../container-transform/lazy.js';
import { viewTransitionPlayer } from '../players/lazy.js';
import { screenSharedElements } from '../shared-elements/lazy.js';
import { screenChangeEngine } from './lazy.js';

/** A busy page may never be idle, so a scan waits no longer than this. */
const SCAN_TIMEOUT_MS = 1000;

/** Each feature, with a test for an element that will need it. */
const FEATURE_TESTS: [LazyFeature<unknown>, (element: Element) => unknown][] = [
  [screenSharedElements, (element) => dataOption(element, 'shared')],
  [containerTransformCode, usesContainerTransform],
  [viewTransitionPlayer, usesViewTransition],
];

const hostsAwaitingScan = /* @__PURE__ */ new WeakSet<Element>();

const unloadedFeatureTests = () => FEATURE_TESTS.filter(([feature]) => !feature.loaded);

/**
 * Once the page is idle, fetches the code that changes between the screens inside `host` will need.
 * Call it whenever the markup may have changed: calls that come together share one scan.
 */
export function prefetchScreenChanges(host: Element): void {
  screenChangeEngine.prefetch();
  if (hostsAwaitingScan.has(host) || !unloadedFeatureTests().length) return;
  hostsAwaitingScan.add(host);
  const scan = () => {
    hostsAwaitingScan.delete(host);
    const elements = withTemplateContent([host, ...descendantsOf(host)]);
    for (const [feature, isNeededBy] of unloadedFeatureTests()) {
      if (elements.some(isNeededBy)) feature.prefetch();
    }
  };
  // Safari has no requestIdleCallback.
  if (typeof requestIdleCallback === 'function') {
    requestIdleCallback(scan, { timeout: SCAN_TIMEOUT_MS });
  } else {
    setTimeout(scan);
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
