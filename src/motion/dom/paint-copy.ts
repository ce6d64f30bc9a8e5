import { selfAndAncestors, stateOf } from './measure.js';

/** The properties that decide how a box is laid out and painted. */
const PAINTED =
  /^(align-|justify-|background-|border-(top|right|bottom|left|image|collapse)|box-s|clip-|color$|(column|row)-gap|direction|display|fill|filter|flex-|float|font-|grid-|height|width|(min|max)-(width|height)|letter-|line-|list-|(margin|padding)-(top|right|bottom|left)|mask-|object-|opacity|order|overflow-(x|y|wrap)|position|top|right|bottom|left|rotate|scale|stop-|stroke|text-|trans(form|late)|vertical-|visibility|white-|word-|writing-|z-index|-webkit-(box-orient|line-clamp|text-(fill|stroke)))/;

/** Beyond this many elements a copy costs more than a frame, and the rest are left as empty boxes. */
const MOST_ELEMENTS = 400;

const UNPAINTED = /^(script|style|link|template|source)$/;

const sharedCopies = /* @__PURE__ */ new WeakMap<Element, WeakRef<Element>>();

/** Where a shared element was last drawn inside the copy of something larger, such as its card. */
export const copyOfShared = (element: Element): Element | undefined =>
  sharedCopies.get(element)?.deref();

/** The nodes that are drawn inside an element. */
const drawnIn = (element: Element): Node[] =>
  element instanceof HTMLSlotElement && element.assignedNodes().length
    ? element.assignedNodes()
    : [...(element.shadowRoot ?? element).childNodes];

/** An element that draws the same as `source`, and runs none of its code. */
function blank(source: Element): HTMLElement {
  if (source instanceof HTMLImageElement) {
    const image = new Image();
    image.crossOrigin = source.crossOrigin;
    image.referrerPolicy = source.referrerPolicy;
    image.decoding = 'sync';
    if (source.naturalWidth) image.src = source.currentSrc;
    return image;
  }
  if (source instanceof HTMLCanvasElement || source instanceof HTMLVideoElement) {
    const canvas = document.createElement('canvas');
    const isVideo = 'videoWidth' in source;
    canvas.width = isVideo ? source.videoWidth : source.width;
    canvas.height = isVideo ? source.videoHeight : source.height;
    if (canvas.width && canvas.height) canvas.getContext('2d')?.drawImage(source, 0, 0);
    return canvas;
  }
  const isField = source.matches('input, textarea, select, progress, meter');
  if (!isField && !(source instanceof SVGElement)) {
    return document.createElement(source.localName === 'br' ? 'br' : 'div');
  }
  const copy = source.cloneNode(isField) as HTMLElement;
  if (source instanceof HTMLSelectElement) (copy as HTMLSelectElement).value = source.value;
  // Shapes refer to one another by id. Nothing else may be mistaken for its original.
  for (const name of copy.getAttributeNames()) {
    const isKept =
      name === 'id' ? !isField : !/^(on|data-|name$|form$|class$|autofocus$|required$)/.test(name);
    if (!isKept) copy.removeAttribute(name);
  }
  return copy;
}

/** An underline is not inherited: it is drawn across what lies in the flow of the box that has it. */
function decorationOf(element: Element): object | undefined {
  for (const around of selfAndAncestors(element)) {
    const style = getComputedStyle(around);
    const { textDecorationLine, textDecorationStyle, textDecorationColor } = style;
    if (textDecorationLine !== 'none')
      return { textDecorationLine, textDecorationStyle, textDecorationColor };
    if (/inline-|absolute|fixed|left|right/.test(style.display + style.position + style.float))
      break;
  }
}

/**
 * A picture of a rendered element, made of plain elements with its computed styles, through shadow
 * roots and slots. It is detached and inert, and lies at the corner of whatever it is put in.
 */
export function paintCopy(element: Element): HTMLElement {
  const names = [...getComputedStyle(element)].filter((name) => PAINTED.test(name));
  let budget = MOST_ELEMENTS;

  function styled(copy: HTMLElement, style: CSSStyleDeclaration): HTMLElement {
    for (const name of names) copy.style.setProperty(name, style.getPropertyValue(name));
    return copy;
  }

  function generated(source: Element, pseudo: string): HTMLElement[] {
    const style = getComputedStyle(source, pseudo);
    if (/^(none|normal|)$/.test(style.content)) return [];
    const copy = styled(document.createElement('div'), style);
    copy.textContent = /^"(.*)"$/.exec(style.content)?.[1] ?? '';
    return [copy];
  }

  function copyOf(source: Node): Node[] {
    if (source instanceof Text) return [source.cloneNode()];
    if (!(source instanceof Element) || UNPAINTED.test(source.localName)) return [];
    const style = getComputedStyle(source);
    if (style.display === 'none' && !(source instanceof SVGElement)) return [];
    const copy = styled(blank(source), style);
    if (source !== element && source.hasAttribute('data-shared'))
      sharedCopies.set(source, new WeakRef(copy));
    const isBox = copy.localName === 'div';
    if (budget-- < 0 || !(isBox || source instanceof SVGElement)) return [copy];
    if (isBox) copy.append(...generated(source, '::before'));
    copy.append(...drawnIn(source).flatMap(copyOf));
    if (isBox) copy.append(...generated(source, '::after'));
    if (source.scrollLeft || source.scrollTop) {
      // A detached copy cannot be scrolled, so its content is moved instead.
      copy.style.overflow = 'hidden';
      for (const child of copy.children) {
        (child as HTMLElement).style.translate = `${-source.scrollLeft}px ${-source.scrollTop}px`;
      }
    }
    return [copy];
  }

  const copy = (copyOf(element)[0] ?? document.createElement('div')) as HTMLElement;
  const { width = 0, height = 0, display = 'block' } = stateOf(element) ?? {};
  copy.setAttribute('inert', '');
  Object.assign(copy.style, decorationOf(element), {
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
  if (display === 'inline' && copy.localName === 'div') {
    // An inline box is as tall as its letters, and a block as tall as its lines.
    const lines = element.getClientRects().length;
    if (lines === 1) Object.assign(copy.style, { lineHeight: `${height}px`, whiteSpace: 'nowrap' });
  }
  return copy;
}
