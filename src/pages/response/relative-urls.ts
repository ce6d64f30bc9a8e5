// A screen outlives its URL in the address bar: it stays beneath a sheet, or beside a detail. So the
// URLs in it that depend on the document's path are replaced with ones that do not.
import { parseUrl } from '../../support/parse-url.js';

const URL_ATTRIBUTES = ['href', 'src', 'srcset', 'poster', 'action', 'formaction'];
/** A URL that starts with a scheme, at the root, or with a fragment. */
const INDEPENDENT_URL = /^\s*([a-z][\w+.-]*:|[/#])/i;
/** The URL of each image in a `srcset`. It may contain commas, but cannot end in one. */
const SRCSET_URL = /((?:^|,)\s*)(\S*[^\s,])/g;

export function resolveRelativeUrls(root: ParentNode, base: string): void {
  function resolve(url: string): string {
    const resolved = INDEPENDENT_URL.test(url) ? undefined : parseUrl(url, base);
    return resolved?.href ?? url;
  }

  for (const name of URL_ATTRIBUTES) {
    // An empty `href` leads to the page itself. Any other empty attribute names nothing.
    const selector = name === 'href' ? '[href]' : `[${name}]:not([${name}=""])`;
    for (const element of root.querySelectorAll(selector)) {
      // Setting a script's URL needs Trusted Types, so its reader resolves that.
      if (element.matches('script, embed')) continue;
      const value = element.getAttribute(name) ?? '';
      const resolved =
        name === 'srcset'
          ? value.replace(SRCSET_URL, (_, before: string, url: string) => before + resolve(url))
          : resolve(value);
      if (resolved !== value) element.setAttribute(name, resolved);
    }
  }
  for (const template of root.querySelectorAll<HTMLTemplateElement>('template[shadowrootmode]')) {
    resolveRelativeUrls(template.content, base);
  }
}
