import { fillBindings } from '../../navigation/entries/bindings.js';
import type { Entry } from '../../navigation/types/index.js';
import { parseUrl } from '../../support/parse-url.js';
import { SegueError } from '../../support/segue-error.js';

/** Elements whose text and attributes load or run code, or restyle or redirect the page. */
const UNSAFE_TAGS = ['script', 'style', 'base', 'meta', 'link', 'object', 'embed', 'set'];
/** Attributes whose value is markup or CSS. Event handlers are recognised by their prefix. */
const CODE_ATTRIBUTES = ['srcdoc', 'style'];
/** The attributes of Segue's own tags that decide which code is loaded. */
const LOADING_ATTRIBUTES = ['src', 'component', 'base'];
const LOADING_TAGS = ['nav-destination', 'nav-host'];

const URL_ATTRIBUTES = [
  'href',
  'xlink:href',
  'src',
  'srcset',
  'action',
  'formaction',
  'poster',
  'cite',
  'ping',
  'background',
];
/** Attributes that hold an app URL. Only the navigator reads them, so any scheme is harmless. */
const ROUTE_ATTRIBUTE = /^(data-)?route(-pop-up-to)?$/;

const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:', 'blob:'];
const SCRIPTABLE_PROTOCOLS = ['javascript:', 'vbscript:', 'data:'];
const IMAGE_TAGS = ['img', 'image', 'source', 'tinted-icon'];
/** Lets a relative URL be parsed. It is never requested. */
const PLACEHOLDER_ORIGIN = 'http://page.invalid';
const MAX_QUOTED_URL_LENGTH = 80;

/** Whether nothing in or on the element may be bound. SVG animations can rewrite an `href`. */
export function isUnsafeElement({ localName }: Element): boolean {
  return UNSAFE_TAGS.includes(localName) || localName.startsWith('animate');
}

/** Whether a value bound to the attribute could run as code, whatever that value is. */
export function isUnsafeAttribute(element: Element, name: string): boolean {
  const lowerCaseName = name.toLowerCase();
  return (
    isUnsafeElement(element) ||
    lowerCaseName.startsWith('on') ||
    CODE_ATTRIBUTES.includes(lowerCaseName) ||
    (LOADING_TAGS.includes(element.localName) && LOADING_ATTRIBUTES.includes(name))
  );
}

/**
 * The value of a bound attribute for an entry, or `null` for a URL that is empty.
 *
 * @param parts The attribute's text, split into literals and bindings by `splitBindings()`.
 * @throws An `unsafe-binding` error if the value is a URL that could run code.
 */
export function fillAttribute(
  element: Element,
  name: string,
  parts: readonly string[],
  entry: Entry,
): string | null {
  const isRoute = ROUTE_ATTRIBUTE.test(name);
  if (!isRoute && !URL_ATTRIBUTES.includes(name)) return fillBindings(parts, entry);

  const literalStart = parts[0]?.trim() ?? '';
  const url = fillUrl(parts, literalStart, entry);
  if (!url) return null;
  if (isRoute || isSafeUrl(url, literalStart, element)) return url;
  throw new SegueError(
    'unsafe-binding',
    `"${url.slice(0, MAX_QUOTED_URL_LENGTH)}" was left out of <${element.localName} ${name}>. Bind an http(s), mailto, tel or blob URL.`,
  );
}

/** A binding that is the whole URL is used as it is. One that is a part of a URL is encoded. */
function fillUrl(parts: readonly string[], literalStart: string, entry: Entry): string {
  const isSingleBinding = parts.length === 3 && !literalStart && !parts[2]?.trim();
  if (isSingleBinding) return fillBindings(parts, entry).trim();

  const url = fillBindings(parts, entry, encodeUrlPart).trim();
  // An empty first value in `/[[a]]/[[b]]` must not turn the second into a host name.
  return literalStart.startsWith('//') ? url : url.replace(/^\/+/, '/');
}

/** `encodeURIComponent()` throws on half of a surrogate pair, so those are replaced first. */
function encodeUrlPart(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function isSafeUrl(url: string, literalStart: string, element: Element): boolean {
  const parsed = parseUrl(url, PLACEHOLDER_ORIGIN);
  if (!parsed) return false;
  const { protocol, href } = parsed;
  if (SAFE_PROTOCOLS.includes(protocol)) return true;
  if (/^data:image\//i.test(href)) return IMAGE_TAGS.includes(element.localName);
  // A scheme that the template spells out, such as `geo:[[place]]`, is its author's choice.
  return literalStart.includes(':') && !SCRIPTABLE_PROTOCOLS.includes(protocol);
}
