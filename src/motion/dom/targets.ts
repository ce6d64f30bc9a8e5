import { dataOption } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import type { EffectOptions, Targets } from '../types.js';
import { selfAndAncestors } from './measure.js';

type Predicate = (element: Element) => boolean;

/**
 * The elements inside `root` that an effect's options pick.
 *
 * @param getDefaults Finds the elements to use if the options have no `targets`.
 */
export function targetsIn(
  root: Element,
  { targets, exclude, excludeSubtree }: EffectOptions,
  getDefaults: () => Element[],
): Element[] {
  let elements = targets ? findTargets(root, targets) : getDefaults();
  if (exclude) {
    const isExcluded = toPredicate(exclude);
    elements = elements.filter((element) => !isExcluded(element));
  }
  if (excludeSubtree) {
    const isExcludedRoot = toPredicate(excludeSubtree);
    elements = elements.filter((element) => ![...selfAndAncestors(element)].some(isExcludedRoot));
  }
  return elements;
}

/**
 * The children that `parent` lays out. A child with `display: contents`, such as a slot, has no box
 * of its own, and is replaced by its own children.
 */
export function childrenOf(parent: Element): Element[] {
  return directChildrenOf(parent).flatMap((child) => {
    // The width is cheaper to read than the style, and rules out almost every child.
    const isContents = !child.clientWidth && getComputedStyle(child).display === 'contents';
    return isContents ? childrenOf(child) : child;
  });
}

/** The descendants of `root` that have a `data-shared` key, including those in shadow roots. */
export function sharedIn(root: Element): Element[] {
  return descendantsOf(root).filter((element) => dataOption(element, 'shared'));
}

/** A slot's assigned elements, an element's children or, if it has none, its shadow root's. */
function directChildrenOf(parent: Element): Element[] {
  if (parent instanceof HTMLSlotElement) return parent.assignedElements({ flatten: true });
  if (parent.firstElementChild) return [...parent.children];
  return [...(parent.shadowRoot?.children ?? [])];
}

/** The root itself is a target only if `targets` is that very element. */
function findTargets(root: Element, targets: Targets): Element[] {
  return targets === root ? [root] : descendantsOf(root).filter(toPredicate(targets));
}

/** A list may contain `undefined`, which matches nothing. */
function toPredicate(targets: Targets = []): Predicate {
  if (typeof targets === 'function') return targets;
  if (typeof targets === 'string') return (element) => element.matches(targets);
  // This is checked before iterating, because `<form>` and `<select>` elements are iterable too.
  const list = targets instanceof Element ? [targets] : [...targets];
  const elements = new Set(list.filter((target) => target instanceof Element));
  const predicates = list.filter((target) => !(target instanceof Element)).map(toPredicate);
  return (element) => elements.has(element) || predicates.some((matches) => matches(element));
}
