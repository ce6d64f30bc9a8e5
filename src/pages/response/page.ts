import { findNewScripts, takeAssets, type Asset } from './assets.js';
import { readHead, type Head } from './head.js';
import { removeInlineScripts } from './inline-scripts.js';
import { resolveRelativeUrls } from './relative-urls.js';
import { trustedTypesPolicy } from './trusted-types.js';

/** What is kept of an HTML document that has a `<nav-page>`. */
export interface Page {
  /** The URL that the document came from. */
  readonly url: string;
  readonly head: Head;
  readonly label: string;
  readonly parent: string | undefined;
  /** Whether it has exactly one password field, as a sign-in page does. */
  readonly asksForPassword: boolean;
  /** The style sheets and module scripts that it needs. */
  readonly assets: readonly Asset[];
  /** Gives the `<nav-page>`. It is called again when a screen that `keep` has freed is rebuilt. */
  takeElement(): HTMLElement;
}

const DECLARATIVE_SHADOW_ROOT = 'template[shadowrootmode]';

/** Reads the page that the browser itself has loaded, whose `<nav-page>` is already in use. */
export function readLoadedPage(element: HTMLElement): Page {
  resolveRelativeUrls(element, document.baseURI);
  return { ...describe(element, location.href), assets: [], takeElement: () => element };
}

/**
 * Parses a response. It gives `undefined` if that has no `<nav-page>` that can be shown.
 *
 * @param securityPolicy The response's `Content-Security-Policy` header.
 */
export function parsePage(html: string, url: string, securityPolicy: string): Page | undefined {
  // The parser would close the tag, and so hide that the response was cut short.
  let parsed = /<\/nav-page/i.test(html) ? parse(html, url, securityPolicy) : undefined;
  if (!parsed) return undefined;
  return {
    ...describe(parsed.element, url),
    assets: parsed.assets,
    takeElement() {
      // The text is kept instead of a copy of the element, which would take far more memory.
      const { element } = (parsed ?? parse(html, url, securityPolicy)) as Parsed;
      parsed = undefined;
      return element;
    },
  };
}

interface Parsed {
  readonly element: HTMLElement;
  readonly assets: Asset[];
}

function parse(html: string, url: string, securityPolicy: string): Parsed | undefined {
  const policy = trustedTypesPolicy();
  const source = new DOMParser().parseFromString(policy.createHTML(html), 'text/html');
  // Scripts are off in this document, so it has made elements of what is meant to stay unused.
  for (const unused of source.querySelectorAll('noscript')) unused.remove();
  const element = source.querySelector<HTMLElement>('nav-page');
  if (!element) return undefined;

  const baseHref = source.querySelector('base[href]')?.getAttribute('href');
  const base = new URL(baseHref ?? '', url).href;
  resolveRelativeUrls(source, base);
  const assets = takeAssets(source, base, securityPolicy);
  removeInlineScripts(element, findNewScripts(source, base), url);
  if (element.querySelector(DECLARATIVE_SHADOW_ROOT)) {
    // Before Chrome 124 and Safari 17.4, shadow roots are attached only when a document loads.
    if (!element.setHTMLUnsafe) return undefined;
    element.setHTMLUnsafe(policy.createHTML(element.innerHTML));
  }
  return { element, assets };
}

function describe(element: Element, url: string): Omit<Page, 'assets' | 'takeElement'> {
  const head = readHead(element.ownerDocument);
  const read = (name: string) => element.getAttribute(name)?.trim() || undefined;
  const asksForPassword = element.querySelectorAll('input[type=password]').length === 1;
  return { url, head, label: read('label') ?? head.title, parent: read('parent'), asksForPassword };
}
