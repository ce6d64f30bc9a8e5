// Hit testing would tell what lies on top, but it skips whatever is inert or takes no pointer events.
import { selfAndAncestors } from '../dom/tree.js';

/** Content in the flow is painted above a negative `z-index`, and beneath any positioned box. */
const FLOW_LEVEL = -0.5;

/** The common properties that make a stacking context, each with the value at which it does not. */
const NO_STACKING_CONTEXT = {
  opacity: '1',
  transform: 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  filter: 'none',
  clipPath: 'none',
  isolation: 'auto',
};

/**
 * The level at which an element is painted among the other content of `ancestor`. A higher level is
 * painted above a lower one. At the same level, what comes later in the document is above.
 */
export function paintLevelIn(ancestor: Element, element: Element): number {
  const chain = [...selfAndAncestors(element)];
  const outermostFirst = chain.slice(0, chain.indexOf(ancestor)).reverse();
  let level = FLOW_LEVEL;
  for (const box of outermostFirst) {
    const style = getComputedStyle(box);
    // Whatever is inside a stacking context is painted at the level of that context.
    if (isStackingContext(style)) return zIndexOf(style);
    if (style.position !== 'static') level = 0;
  }
  return level;
}

/** The level of a box that is positioned. */
export const zIndexOf = ({ zIndex }: CSSStyleDeclaration): number => parseInt(zIndex) || 0;

function isStackingContext(style: CSSStyleDeclaration): boolean {
  if (style.zIndex !== 'auto' || staysInPlace(style)) return true;
  return Object.entries(NO_STACKING_CONTEXT).some(
    ([name, value]) => style[name as keyof typeof NO_STACKING_CONTEXT] !== value,
  );
}

/** Whether a box keeps its place on screen when the content around it scrolls. */
export const staysInPlace = ({ position }: CSSStyleDeclaration): boolean =>
  position === 'fixed' || position === 'sticky';
