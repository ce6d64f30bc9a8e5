import { boxIn } from './coordinates.js';
import { layOutLines, linesOf } from './copy/inline-lines.js';
import { createSvg } from './copy/svg.js';
import { TreeCopier, type StyledElement } from './copy/tree-copier.js';
import { computedSizeOf, layoutSizeOf } from './measure.js';
import { isShape, selfAndAncestors } from './tree.js';

export { copiesOfShared } from './copy/tree-copier.js';

/** Whoever asked for a copy says where it is drawn, so its outermost box forgets where it was. */
const UNPLACED = {
  inset: 'auto',
  float: 'none',
  gridArea: 'auto',
  placeSelf: 'auto',
  margin: 0,
  transform: 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  zoom: 1,
};

/**
 * Makes a copy of a rendered element that looks the same but runs none of its code. The copy is
 * detached and inert, and is positioned in the top left corner of whatever it is put in.
 *
 * Its content is in a shadow root, where the page's styles, ids and scripts do not reach it.
 *
 * @param overrides Styles in which the copy differs from the element.
 */
export function paintCopy(element: Element, overrides: Keyframe = {}): HTMLElement {
  const { width, height } = isShape(element) ? layoutSizeOf(element) : computedSizeOf(element);
  const copier = new TreeCopier(element);
  const content = copier.copy();

  const container = createBox({
    position: 'absolute',
    inset: 0,
    display: 'grid',
    grid: '100% / 100%',
    // This makes it the containing block of fixed elements too.
    contain: 'layout',
    counterReset: copier.pseudoElements.inheritedCounters(element),
    ...inheritedDecorationOf(element),
  });
  container.lang = element.closest('[lang]')?.getAttribute('lang') ?? '';
  if (content) {
    const position = content.style.position === 'static' ? 'static' : 'relative';
    Object.assign(content.style, UNPLACED, { position }, overrides);
    container.append(fitInto(container, content, element));
  }

  const copy = createBox({
    all: 'unset',
    position: 'absolute',
    inset: '0 auto auto 0',
    width: `${width}px`,
    height: `${height}px`,
  });
  copy.inert = true;
  const shadowRoot = copy.attachShadow({ mode: 'open' });
  shadowRoot.adoptedStyleSheets = copier.pseudoElements.styleSheets;
  shadowRoot.append(container, ...copier.definitions.holders);
  return copy;
}

function createBox(style: Keyframe): HTMLElement {
  const box = document.createElement('div');
  Object.assign(box.style, style);
  return box;
}

/** Gives the outermost element of a copy the kind of parent that it needs. Returns what to append. */
function fitInto(container: HTMLElement, content: StyledElement, source: Element): Element {
  if (isShape(source)) {
    const { x, y, width, height } = source.getBBox();
    const svg = createSvg({ width: '100%', height: '100%', overflow: 'visible' });
    svg.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
    content.removeAttribute('transform');
    svg.append(content);
    return svg;
  }

  const { display } = getComputedStyle(source);
  const lines = linesOf(source);
  if (lines) {
    layOutLines(container, lines, source);
  } else if (display === 'table-row' || display === 'table-cell') {
    Object.assign(container.style, tableStyleAround(source));
  } else if (content.localName === 'img') {
    // A flight resizes the copy of a picture, to show the parts that were cropped.
    Object.assign(content.style, { width: '100%', height: '100%' });
  }
  return content;
}

/** The style of a table that has just one row or cell, and puts that in its own corner. */
function tableStyleAround(part: Element): Keyframe {
  const { display, borderCollapse, borderSpacing } = getComputedStyle(part);
  const gap = borderCollapse === 'collapse' ? 0 : parseFloat(borderSpacing);
  // Only in WebKit does the box of a row include the gaps at its ends.
  const cells = display === 'table-row' ? [...part.children] : [part];
  const overhang = gap - Math.min(gap, ...cells.map((cell) => boxIn(cell, part).left));
  return {
    display: 'table',
    borderSpacing: `${gap}px 0`,
    marginLeft: `${-overhang}px`,
    width: `calc(100% + ${2 * overhang}px)`,
  };
}

/**
 * The text decoration that an ancestor, such as a link, draws across an element. It is not
 * inherited, so it is not in the element's computed style.
 */
function inheritedDecorationOf(element: Element): Keyframe | undefined {
  for (const ancestor of selfAndAncestors(element)) {
    const style = getComputedStyle(ancestor);
    const { textDecorationLine, textDecorationStyle, textDecorationColor } = style;
    if (ancestor !== element && textDecorationLine !== 'none') {
      return { textDecorationLine, textDecorationStyle, textDecorationColor };
    }
    if (blocksAncestorDecoration(style)) break;
  }
  return undefined;
}

/** CSS does not draw an ancestor's decoration across an inline block or a box out of the flow. */
function blocksAncestorDecoration({ display, position, float }: CSSStyleDeclaration): boolean {
  return (
    display.includes('inline-') ||
    position === 'absolute' ||
    position === 'fixed' ||
    float !== 'none'
  );
}
