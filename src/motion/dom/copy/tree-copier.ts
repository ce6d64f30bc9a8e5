import { touches, type Rect } from '../../geometry/rect.js';
import { boxOf, visibleRect } from '../measure.js';
import { isTransparent } from '../surface.js';
import {
  childrenAtEdge,
  copyScrollPosition,
  isElement,
  isOutOfFlow,
  makeContainingBlock,
  numberListItem,
  placeDeclarations,
  renderedChildNodes,
  sizeDeclarations,
} from './box-layout.js';
import { isControl, isDropDown, keepNativeLook } from './form-controls.js';
import {
  BOX,
  isTransformed,
  MATH,
  readDeclarations,
  REPLACED,
  TEXT,
  toCssText,
  type Declarations,
} from './painted-properties.js';
import { PseudoElements } from './pseudo-elements.js';
import { createStandIn, framedRootOf, isFrame, isHtml } from './stand-ins.js';
import { Definitions, isDefinition, isSvg, readDefinitionStyles, readShapeStyles } from './svg.js';

/** A copy has no more elements than this, since each costs over a hundred reads of its style. */
const MAX_COPIED_ELEMENTS = 400;

/** Of more children than this, only those that can be seen are copied. */
const MAX_UNSEEN_CHILDREN = 50;

/** Elements that paint nothing, whatever their style is. */
const UNPAINTED_TAG = /^(script|noscript|style|link|template|source|title|desc|set|animate\w*)$/;

/** Stand-ins that draw their own content, and no children. */
const LEAF_TAG = /^(img|canvas|audio|input|textarea|progress|meter)$/;

export type StyledElement = Element & ElementCSSInlineStyle;

/** What the copy of an element has to know about the copies that it is inside. */
interface Ancestry {
  /** The values of `position` for which one of them is the containing block. */
  contains: string[];
  visibility: string;
  /** Whether it is part of an SVG definition, which is drawn elsewhere. */
  isDefinition?: boolean;
}

const OUTERMOST: Ancestry = { contains: [], visibility: 'visible' };

const sharedElementCopies = /* @__PURE__ */ new WeakMap<Element, WeakRef<Element>[]>();

/** The copies of a `data-shared` element that were made as parts of its ancestors' copies. */
export function copiesOfShared(element: Element): Element[] {
  return sharedElementCopies.get(element)?.flatMap((copy) => copy.deref() ?? []) ?? [];
}

/** Copies one element as it is rendered, through shadow roots and slots, with inline styles. */
export class TreeCopier {
  readonly pseudoElements = new PseudoElements();
  readonly definitions = new Definitions((definition) =>
    this.#copyElement(definition, { ...OUTERMOST, isDefinition: true }),
  );

  readonly #root: Element;
  readonly #view: Rect;
  /** The elements whose top margins were outside the root. A copy of them would keep those in. */
  readonly #childrenAtTop: Element[];
  /** Fills the boxes that matter least. That is left until last, in case the limit is reached. */
  readonly #postponed: (() => void)[] = [];
  #count = 0;

  constructor(root: Element) {
    this.#root = root;
    this.#view = visibleRect(root);
    this.#childrenAtTop = childrenAtEdge(root, 'top');
  }

  /** Returns `undefined` if the root paints nothing. */
  copy(): StyledElement | undefined {
    const copy = this.#copyElement(this.#root, OUTERMOST);
    for (const fill of this.#postponed) fill();
    return copy;
  }

  get #isFull(): boolean {
    return this.#count >= MAX_COPIED_ELEMENTS;
  }

  #copyElement(
    source: Element,
    ancestry: Ancestry,
    place?: Declarations,
  ): StyledElement | undefined {
    if (this.#isFull || UNPAINTED_TAG.test(source.localName)) return undefined;
    if (isDefinition(source) && !ancestry.isDefinition) return undefined;
    const style = getComputedStyle(source);
    if (style.display === 'none' && !ancestry.isDefinition) return undefined;

    this.#count++;
    const copy = createStandIn(source) as StyledElement;
    const declarations = { ...this.#readStyles(source, style, copy, ancestry), ...place };
    // Only a change is copied, so that the whole copy can be hidden by what it inherits.
    if (style.visibility !== ancestry.visibility) declarations.visibility = style.visibility;
    copy.style.cssText = this.definitions.relinkStyles(toCssText(declarations), source);

    if (isSvg(source)) this.definitions.relinkHref(source, copy);
    else this.pseudoElements.copy(source, style, copy);
    if (source.localName === 'li' && (place || source === this.#root)) {
      numberListItem(source, copy as HTMLLIElement);
    }
    if (source !== this.#root && source.hasAttribute('data-shared')) {
      const copies = [...copiesOfShared(source), copy].map((one) => new WeakRef(one));
      sharedElementCopies.set(source, copies);
    }
    this.#copyContent(source, copy, ancestryInside(style, ancestry));
    if (isHtml(source)) copyScrollPosition(source, copy as HTMLElement);
    return copy;
  }

  #readStyles(
    source: Element,
    style: CSSStyleDeclaration,
    copy: Element,
    ancestry: Ancestry,
  ): Declarations {
    if (ancestry.isDefinition && isSvg(source)) return readDefinitionStyles(source, style);
    if ((source as Partial<SVGElement>).ownerSVGElement) return readShapeStyles(source, style);
    const declarations = readBoxStyles(source, style, copy);
    if (this.#childrenAtTop.includes(source)) declarations['margin-top'] = '0';
    const isPlacedFromOutside =
      source !== this.#root && isOutOfFlow(style) && !ancestry.contains.includes(style.position);
    if (isPlacedFromOutside) {
      // A fixed box passes over the positioned ones in between, as its original did.
      const { position } = style;
      Object.assign(declarations, placeDeclarations(source, this.#root), { position });
    }
    return declarations;
  }

  #copyContent(source: Element, copy: StyledElement, ancestry: Ancestry): void {
    if (LEAF_TAG.test(copy.localName) || isDropDown(source)) return;
    if (isFrame(source)) {
      this.#postponed.push(() => this.#copyFramedDocument(source, copy));
      return;
    }
    const nodes = paintedChildNodes(source);
    const children = nodes.filter(isElement);
    if (children.length > MAX_UNSEEN_CHILDREN && canPlaceChildren(source, nodes)) {
      this.#postponed.push(() => this.#copySeenChildren(source, children, copy, ancestry));
      return;
    }
    const isUnseen =
      children.length > 0 && source.clientHeight && !touches(this.#view, boxOf(source));
    const fill = () => this.#copyChildNodes(nodes, copy, ancestry);
    if (isUnseen || children.length > MAX_UNSEEN_CHILDREN) this.#postponed.push(fill);
    else fill();
  }

  #copyChildNodes(nodes: Node[], copy: Element, ancestry: Ancestry): void {
    for (const node of nodes) {
      if (isElement(node)) {
        // What follows an element that is left out would move into its place.
        if (this.#isFull) return;
        const child = this.#copyElement(node, ancestry);
        if (child) copy.append(child);
      } else if (node.nodeType === Node.TEXT_NODE) {
        copy.append((node as Text).data);
      }
    }
  }

  /** Copies the part of a long list that can be seen, each item at its own position. */
  #copySeenChildren(source: Element, children: Element[], copy: Element, ancestry: Ancestry): void {
    const view = visibleRect(source);
    const { clientLeft, clientTop, scrollLeft, scrollTop } = source;
    const origin = { x: clientLeft - scrollLeft, y: clientTop - scrollTop };
    const positioned = { ...ancestry, contains: [...ancestry.contains, 'absolute'] };
    makeContainingBlock(copy as HTMLElement);
    for (const child of children) {
      if (this.#isFull) return;
      if (!touches(view, boxOf(child))) continue;
      const place = placeDeclarations(child, source, origin);
      const childCopy = this.#copyElement(child, positioned, place);
      if (childCopy) copy.append(childCopy);
    }
  }

  #copyFramedDocument(frame: Element, copy: Element): void {
    const root = framedRootOf(frame);
    const page = root && this.#copyElement(root, { ...OUTERMOST, contains: ['absolute', 'fixed'] });
    if (!page) return;
    Object.assign(page.style, {
      width: '100%',
      height: '100%',
      overflow: 'auto',
      contain: 'paint',
    });
    // A body's background fills the whole frame, unless the root has one.
    const { body } = root.ownerDocument as Partial<Document>;
    if (body && isTransparent(page.style.backgroundColor)) {
      page.style.backgroundColor = getComputedStyle(body).backgroundColor;
    }
    copy.append(page);
  }
}

function readBoxStyles(source: Element, style: CSSStyleDeclaration, copy: Element): Declarations {
  // MathML is laid out by rules of its own, which its attributes and its fonts decide.
  const isMath = !isHtml(source) && !isSvg(source);
  if (isMath && source.localName !== 'math') return readDeclarations(style, [...TEXT, ...MATH]);

  const isReplaced = LEAF_TAG.test(copy.localName) || isControl(source);
  const declarations = readDeclarations(style, isReplaced ? [...BOX, ...REPLACED] : BOX);
  if (isSvg(source)) Object.assign(declarations, readShapeStyles(source, style));
  if (isControl(source)) keepNativeLook(source, style, declarations);
  if (isFrame(source) && style.display === 'inline') declarations.display = 'inline-block';
  if (isFrame(source)) declarations.overflow = 'hidden';
  return { ...declarations, ...sizeDeclarations(source, style) };
}

function ancestryInside(style: CSSStyleDeclaration, ancestry: Ancestry): Ancestry {
  let { contains } = ancestry;
  if (containsFixed(style)) contains = ['absolute', 'fixed'];
  else if (style.position !== 'static') contains = [...contains, 'absolute'];
  return { ...ancestry, contains, visibility: style.visibility };
}

function containsFixed(style: CSSStyleDeclaration): boolean {
  const isContained = /layout|paint|strict|content/.test(style.contain);
  return isContained || isTransformed(style) || style.filter !== 'none';
}

/** Leaves out the content of a closed `<details>`, and popovers, which are drawn above the page. */
function paintedChildNodes(parent: Element): Node[] {
  const nodes = renderedChildNodes(parent);
  if (parent.matches('details:not([open])')) {
    return nodes.filter((node) => (node as Element).localName === 'summary');
  }
  return nodes.filter((node) => !(node as HTMLElement).popover);
}

/** Whether each child is a box that looks the same when it is positioned, as no word or row is. */
function canPlaceChildren(parent: Element, nodes: Node[]): boolean {
  const hasText = nodes.some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim());
  const { display } = getComputedStyle(nodes.find(isElement) ?? parent);
  const isBox = isHtml(parent) && parent.clientHeight > 0 && !isControl(parent);
  return isBox && !hasText && !/^(inline$|contents|table-)/.test(display);
}
