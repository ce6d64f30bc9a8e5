import { fillBindings } from '../../navigation/entries/bindings.js';
import type { Entry } from '../../navigation/types.js';
import { SegueError } from '../../support/segue-error.js';

/** Elements whose text and attributes load or run code, or restyle or redirect the page. */
export const UNBINDABLE = /^(script|style|base|meta|link|object|embed|set|animate\w*)$/;
const CODE_ATTRIBUTE = /^(on.*|srcdoc|style)$/;
const URL_ATTRIBUTE = /^((xlink:)?href|src|srcset|(form)?action|poster|cite|ping|background)$/;
const ROUTE_ATTRIBUTE = /^(data-)?route(-pop-up-to)?$/;
const SAFE_URL = /^(https?|mailto|tel|blob):/;
const SCRIPTABLE_URL = /^(javascript|vbscript|data):/;

export const refusal = (place: string): SegueError =>
  new SegueError(
    'unsafe-binding',
    `A [[…]] in ${place} could run as code, so it was left out. Bind a data- attribute and read that, or use a component.`,
  );

export const isUnbindable = ({ localName }: Element, { name }: Attr): boolean =>
  UNBINDABLE.test(localName) ||
  CODE_ATTRIBUTE.test(name.toLowerCase()) ||
  (/^nav-(destination|host)$/.test(localName) && /^(src|component|base)$/.test(name));

const encode = (text: string) => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));

function isSafe(url: string, literalStart: string, { localName }: Element): boolean {
  if (!URL.canParse(url, 'http://page.invalid')) return false;
  const { href } = new URL(url, 'http://page.invalid');
  if (SAFE_URL.test(href)) return true;
  if (/^data:image\//i.test(href)) return /^(img|image|source|tinted-icon)$/.test(localName);
  // A scheme that the template spells out, such as `geo:[[place]]`, is its author's choice.
  return literalStart.includes(':') && !SCRIPTABLE_URL.test(href);
}

/** The value of a bound attribute, or `null` for a URL that is empty. Refuses an unsafe URL. */
export function attributeValue(
  element: Element,
  name: string,
  parts: readonly string[],
  entry: Entry,
): string | null {
  const isRoute = ROUTE_ATTRIBUTE.test(name);
  if (!isRoute && !URL_ATTRIBUTE.test(name)) return fillBindings(parts, entry);

  const [start = '', , end = ''] = parts.map((part) => part.trim());
  const isWhole = parts.length === 3 && !start && !end;
  let url = fillBindings(parts, entry, isWhole ? undefined : encode).trim();
  // An empty value in `/[[a]]/[[b]]` must not make the next one a host name.
  if (!isWhole && !start.startsWith('//')) url = url.replace(/^\/+/, '/');
  if (!url) return null;
  if (isRoute || isSafe(url, start, element)) return url;
  throw new SegueError(
    'unsafe-binding',
    `"${url.slice(0, 80)}" was left out of <${element.localName} ${name}>. Bind an http(s), mailto, tel or blob URL.`,
  );
}
