import { GEOMETRY, readDeclarations, SHAPE, type Declarations } from './painted-properties.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** A reference to an element of the same document or shadow root, in a style or an attribute. */
const LOCAL_URL = /url\(["']?#([^"')]+)["']?\)/g;

/** Elements that are drawn only where something refers to them. */
const DEFINITION_TAG = /^(defs|symbol|clipPath|mask|marker|pattern|filter|\w+Gradient)$/;

const BASIC_SHAPE_TAG = /^(rect|circle|ellipse|path)$/;

export const isSvg = (element: Element): boolean => element.namespaceURI === SVG_NAMESPACE;

export const isDefinition = (element: Element): boolean => DEFINITION_TAG.test(element.localName);

export function createSvg(style: Keyframe): SVGSVGElement {
  const svg = document.createElementNS(SVG_NAMESPACE, 'svg');
  Object.assign(svg.style, style);
  return svg;
}

/** The styles of an SVG element that is drawn where it is. */
export function readShapeStyles(shape: Element, style: CSSStyleDeclaration): Declarations {
  const isBasic = BASIC_SHAPE_TAG.test(shape.localName);
  return readDeclarations(style, isBasic ? [...SHAPE, ...GEOMETRY] : SHAPE);
}

/**
 * The styles of an element in a definition. A symbol inherits from the `<use>` that draws it, and not
 * from its parent, so only what an element sets for itself is copied.
 */
export function readDefinitionStyles(element: Element, style: CSSStyleDeclaration): Declarations {
  const parentStyle = getComputedStyle(element.parentElement ?? element);
  const declarations: Declarations = {};
  for (const [name, value] of Object.entries(readDeclarations(style, SHAPE))) {
    const written =
      (element as SVGElement).style.getPropertyValue(name) || element.getAttribute(name);
    if (/^(fill|stroke)$/.test(name) && /^currentcolor$/i.test(written ?? '')) {
      declarations[name] = 'currentColor';
    } else if (written || value !== parentStyle.getPropertyValue(name)) {
      declarations[name] = value;
    }
  }
  return declarations;
}

/**
 * The symbols, gradients, clip paths and so on that one copy refers to. An id cannot be seen from
 * another shadow root, so each of them is copied too, under an id that is unique in the copy.
 */
export class Definitions {
  readonly #ids = new Map<Element, string>();
  readonly #defs = document.createElementNS(SVG_NAMESPACE, 'defs');
  readonly #copyDefinition: (definition: Element) => Element | undefined;

  constructor(copyDefinition: (definition: Element) => Element | undefined) {
    this.#copyDefinition = copyDefinition;
  }

  /** What has to be put beside the copy. A gradient does not work under `display: none`. */
  get holders(): Element[] {
    if (this.#ids.size === 0) return [];
    const svg = createSvg({ position: 'absolute', width: 0, height: 0 });
    svg.append(this.#defs);
    return [svg];
  }

  /** Points each `url(#id)` in some CSS of `source` at a copy of the element that it names. */
  relinkStyles(cssText: string, source: Element): string {
    return cssText.replace(LOCAL_URL, (_, id: string) => `url("#${this.#idFor(id, source)}")`);
  }

  /** Does the same for the `href` of an SVG element. That of a link is not drawn. */
  relinkHref(source: Element, copy: Element): void {
    const href = (source as Partial<SVGUseElement>).href?.baseVal;
    if (source.localName === 'a' || !href?.startsWith('#')) return;
    (copy as SVGUseElement).href.baseVal = `#${this.#idFor(href.slice(1), source)}`;
  }

  #idFor(originalId: string, source: Element): string {
    const definition = (source.getRootNode() as Document | ShadowRoot).getElementById(originalId);
    if (!definition || !isSvg(definition)) return 'missing';
    let id = this.#ids.get(definition);
    if (!id) {
      // The id is recorded first, because definitions may refer to each other in a circle.
      id = `definition-${this.#ids.size}`;
      this.#ids.set(definition, id);
      const copy = this.#copyDefinition(definition);
      if (copy) this.#defs.appendChild(copy).id = id;
    }
    return id;
  }
}
