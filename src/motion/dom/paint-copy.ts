import { measureElement } from './measure.js';
import { paintedPropertiesOf } from './painted-properties.js';
import { selfAndAncestors } from './tree.js';

/** Copying more elements than this takes longer than a frame. The rest are left as empty boxes. */
const MAX_COPIED_ELEMENTS = 400;

const UNPAINTED_TAGS = ['script', 'style', 'link', 'template', 'source'];

/** Elements that the browser draws itself, and that a styled `<div>` cannot imitate. */
const FORM_CONTROLS = 'input, textarea, select, progress, meter';

/** Attributes that would make a clone act like its original, or be mistaken for it. */
const IDENTIFYING_ATTRIBUTES = ['name', 'form', 'class', 'autofocus', 'required'];

/** The state of one call of `paintCopy()`. */
interface CopyJob {
  root: Element;
  /** The CSS properties to copy. */
  properties: string[];
  /** How many elements have been copied so far. */
  count: number;
}

const sharedElementCopies = /* @__PURE__ */ new WeakMap<Element, WeakRef<Element>>();

/**
 * Makes a copy of a rendered element that looks the same but runs none of its code. The copy is
 * built from plain elements with inline styles, through shadow roots and slots. It is detached and
 * inert, and is positioned in the top left corner of whatever it is put in.
 */
export function paintCopy(element: Element): HTMLElement {
  const properties = paintedPropertiesOf(getComputedStyle(element));
  const job = { root: element, properties, count: 0 };
  const copy = copyElement(element, job) ?? document.createElement('div');
  const { width = 0, height = 0, display } = measureElement(element) ?? {};

  copy.setAttribute('inert', '');
  Object.assign(copy.style, textDecorationOver(element), {
    position: 'absolute',
    inset: '0 auto auto 0',
    boxSizing: 'border-box',
    width: `${width}px`,
    height: `${height}px`,
    minWidth: 0,
    minHeight: 0,
    maxWidth: 'none',
    maxHeight: 'none',
    margin: 0,
    transform: 'none',
    translate: 'none',
    rotate: 'none',
    scale: 'none',
    zIndex: 'auto',
  });

  // An inline box is as tall as its font, but the copy is a block, which is as tall as its lines.
  const isOneInlineLine =
    display === 'inline' && copy.localName === 'div' && element.getClientRects().length === 1;
  if (isOneInlineLine) {
    copy.style.lineHeight = `${height}px`;
    copy.style.whiteSpace = 'nowrap';
  }
  return copy;
}

/** The latest copy of a `data-shared` element that was made as part of an ancestor's copy. */
export function copyOfShared(element: Element): Element | undefined {
  return sharedElementCopies.get(element)?.deref();
}

/** Copies an element and its content. Returns `undefined` if the element paints nothing. */
function copyElement(source: Element, job: CopyJob): HTMLElement | undefined {
  if (UNPAINTED_TAGS.includes(source.localName)) return undefined;
  const style = getComputedStyle(source);
  const isSvg = source instanceof SVGElement;
  // A hidden SVG element may define a gradient or a symbol that visible shapes use.
  if (style.display === 'none' && !isSvg) return undefined;

  const copy = createStandIn(source);
  copyStyles(style, copy, job);
  if (source !== job.root && source.hasAttribute('data-shared')) {
    sharedElementCopies.set(source, new WeakRef(copy));
  }

  const isWithinLimit = job.count <= MAX_COPIED_ELEMENTS;
  job.count++;
  const isPlainBox = copy.localName === 'div';
  if (!isWithinLimit || !(isPlainBox || isSvg)) return copy;

  if (isPlainBox) appendPseudoElement(source, '::before', copy, job);
  appendChildren(source, copy, job);
  if (isPlainBox) appendPseudoElement(source, '::after', copy, job);
  imitateScroll(source, copy);
  return copy;
}

function copyStyles(style: CSSStyleDeclaration, copy: HTMLElement, job: CopyJob): void {
  for (const name of job.properties) copy.style.setProperty(name, style.getPropertyValue(name));
}

function appendChildren(source: Element, copy: HTMLElement, job: CopyJob): void {
  for (const child of renderedChildNodes(source)) {
    if (child instanceof Text) {
      copy.append(child.cloneNode());
    } else if (child instanceof Element) {
      const childCopy = copyElement(child, job);
      if (childCopy) copy.append(childCopy);
    }
  }
}

function renderedChildNodes(element: Element): Iterable<Node> {
  if (element instanceof HTMLSlotElement) {
    const assigned = element.assignedNodes();
    if (assigned.length > 0) return assigned;
  }
  return (element.shadowRoot ?? element).childNodes;
}

function appendPseudoElement(
  source: Element,
  pseudoElement: '::before' | '::after',
  copy: HTMLElement,
  job: CopyJob,
): void {
  const style = getComputedStyle(source, pseudoElement);
  const { content } = style;
  if (!content || content === 'none' || content === 'normal') return;
  const box = document.createElement('div');
  copyStyles(style, box, job);
  // Only quoted text is copied. Other content, such as a counter, leaves the box empty.
  box.textContent = /^"(.*)"$/.exec(content)?.[1] ?? '';
  copy.append(box);
}

/** A detached element cannot be scrolled, so the copy's children are moved instead. */
function imitateScroll({ scrollLeft, scrollTop }: Element, copy: HTMLElement): void {
  if (!scrollLeft && !scrollTop) return;
  copy.style.overflow = 'hidden';
  for (const child of copy.children) {
    (child as HTMLElement).style.translate = `${-scrollLeft}px ${-scrollTop}px`;
  }
}

/** Creates the unstyled element that takes the place of `source` in a copy. */
function createStandIn(source: Element): HTMLElement {
  if (source instanceof HTMLImageElement) return copyImage(source);
  if (source instanceof HTMLCanvasElement) return copyPixels(source, source.width, source.height);
  if (source instanceof HTMLVideoElement) {
    return copyPixels(source, source.videoWidth, source.videoHeight);
  }
  if (source.matches(FORM_CONTROLS)) return cloneFormControl(source);
  // An SVG element keeps its `id`, because shapes refer to each other by it.
  if (source instanceof SVGElement) return removeIdentity(source.cloneNode() as HTMLElement);
  return document.createElement(source.localName === 'br' ? 'br' : 'div');
}

function copyImage(source: HTMLImageElement): HTMLImageElement {
  const image = new Image();
  // With the same request settings, the browser reuses the picture that it has already loaded.
  image.crossOrigin = source.crossOrigin;
  image.referrerPolicy = source.referrerPolicy;
  image.decoding = 'sync';
  if (source.naturalWidth) image.src = source.currentSrc;
  return image;
}

function copyPixels(source: CanvasImageSource, width: number, height: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = width;
  canvas.height = height;
  if (width && height) canvas.getContext('2d')?.drawImage(source, 0, 0);
  return canvas;
}

function cloneFormControl(source: Element): HTMLElement {
  const clone = source.cloneNode(true) as HTMLElement;
  // Cloning keeps what was typed into a field, but not what was chosen in a select.
  if (source instanceof HTMLSelectElement) (clone as HTMLSelectElement).value = source.value;
  clone.removeAttribute('id');
  return removeIdentity(clone);
}

/** Removes a clone's event handlers, and the attributes by which scripts and forms would find it. */
function removeIdentity(clone: HTMLElement): HTMLElement {
  for (const name of clone.getAttributeNames()) {
    if (
      name.startsWith('on') ||
      name.startsWith('data-') ||
      IDENTIFYING_ATTRIBUTES.includes(name)
    ) {
      clone.removeAttribute(name);
    }
  }
  return clone;
}

/**
 * The text decoration that is drawn across an element. An underline is not inherited, so it is not
 * in the element's computed style if it comes from an ancestor, such as a link.
 */
function textDecorationOver(element: Element): Partial<CSSStyleDeclaration> | undefined {
  for (const ancestor of selfAndAncestors(element)) {
    const style = getComputedStyle(ancestor);
    const { textDecorationLine, textDecorationStyle, textDecorationColor } = style;
    if (textDecorationLine !== 'none') {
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
