import { dataOption } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import type { EffectOptions, Targets } from '../types.js';
import { selfAndAncestors } from './tree.js';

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

/** The descendants of `root` that have a `data-shared` key, including those in shadow roots. */
export function sharedElementsIn(root: Element): Element[] {
  return descendantsOf(root).filter((element) => dataOption(element, 'shared'));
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
