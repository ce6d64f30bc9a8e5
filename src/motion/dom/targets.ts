import { dataOption } from '../../support/attribute-values.js';
import { descendantsOf } from '../../support/composed-tree.js';
import type { EffectOptions, Targets } from '../types.js';
import { selfAndAncestors } from './measure.js';

/** The test that `targets` stands for. */
function matcher(targets: Targets = []): (element: Element) => boolean {
  if (typeof targets === 'function') return targets;
  if (typeof targets === 'string') return (element) => element.matches(targets);
  // A form and a select are iterable too.
  const all = targets instanceof Element ? [targets] : [...targets];
  const elements = new Set(all.filter((target) => target instanceof Element));
  const tests = all.filter((target) => !(target instanceof Element)).map(matcher);
  return (element) => elements.has(element) || tests.some((test) => test(element));
}

/** The children that have boxes: slots and `display: contents` stand for what they hold. */
export function childrenOf(parent: Element): Element[] {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : [...(parent.firstElementChild ? parent : (parent.shadowRoot ?? parent)).children];
  return children.flatMap((child) =>
    !child.clientWidth && getComputedStyle(child).display === 'contents'
      ? childrenOf(child)
      : child,
  );
}

export const sharedIn = (root: Element): Element[] =>
  descendantsOf(root).filter((element) => dataOption(element, 'shared'));

/** The elements that an effect's options pick inside `root`; without `targets`, those of `usual`. */
export function targetsIn(
  root: Element,
  { targets, exclude, excludeSubtree }: EffectOptions,
  usual: () => Element[],
): Element[] {
  const picked = targets
    ? [...descendantsOf(root).filter(matcher(targets)), ...(targets === root ? [root] : [])]
    : usual();
  const [isExcluded, isClosed] = [matcher(exclude), matcher(excludeSubtree)];
  return exclude || excludeSubtree
    ? picked.filter(
        (element) =>
          !isExcluded(element) &&
          !(excludeSubtree && [...selfAndAncestors(element)].some(isClosed)),
      )
    : picked;
}
