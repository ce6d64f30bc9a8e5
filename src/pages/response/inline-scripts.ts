// A screen shares its document with every other, and may be drawn many times. An inline script that
// was written to run once, in a document of its own, would go wrong there.
import { parseUrl } from '../../support/parse-url.js';
import { keepConfirmation } from '../confirmations.js';

/** Scripts that hold data, such as JSON or a template, and that no browser runs. */
const DATA_SCRIPT = 'script[type*="/"]:not([type*=script i])';
const URL_ATTRIBUTE = /(^|:)(href|src|data|to|values)$|action$/;

/** Removes all that could run as code from a page, and warns the developer if there was any. */
export function removeInlineScripts(page: Element, scriptsAround: Element[], url: string): void {
  const removed = new Set<string>();
  removeFrom([page, ...page.querySelectorAll('*'), ...scriptsAround], removed);
  if (!removed.size) return;
  console.warn(
    `Segue left this out of ${url}, because a fetched page runs no inline script: ${[...removed].join(', ')}. Move the code to a <script type="module" src>.`,
  );
}

function removeFrom(elements: Iterable<Element>, removed: Set<string>): void {
  for (const element of elements) {
    if (element.localName === 'script' && !element.matches(DATA_SCRIPT)) {
      element.remove();
      removed.add('<script>');
    } else if (element instanceof HTMLTemplateElement) {
      removeFrom(element.content.querySelectorAll('*'), removed);
    }
    for (const name of element.getAttributeNames()) {
      if (name === 'srcdoc' && !element.hasAttribute('sandbox')) {
        // Without a sandbox, the frame's scripts would run as the app's own.
        element.setAttribute('sandbox', '');
      } else if (isEventHandler(element, name) || isScriptUrl(element, name)) {
        keepConfirmation(element, name);
        element.removeAttribute(name);
        removed.add(`<${element.localName} ${name}>`);
      }
    }
  }
}

/** A custom element may have an attribute of its own that starts with "on", such as `online`. */
const isEventHandler = (element: Element, name: string): boolean =>
  name.startsWith('on') && (name in element || !element.localName.includes('-'));

function isScriptUrl(element: Element, name: string): boolean {
  if (!URL_ATTRIBUTE.test(name)) return false;
  const value = element.getAttribute(name) ?? '';
  return value.includes(':') && parseUrl(value)?.protocol === 'javascript:';
}
