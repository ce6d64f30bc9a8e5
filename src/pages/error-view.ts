import type { StackEntry } from '../navigation/entries/stack-entry.js';
import { sourceOf } from '../screens/content/destination-source.js';
import { stampTemplate } from '../screens/content/stamp-template.js';

/** An empty `href` leads to the page that it is on, so such a link is how HTML says "try again". */
const RETRY_LINK = 'a[href=""]';

/** Makes what a screen shows in place of a page that did not come, for use until `signal` aborts. */
export function createErrorView(
  entry: StackEntry,
  report: (error: unknown) => void,
  signal: AbortSignal,
): HTMLElement {
  const view = document.createElement('nav-page');
  const template = sourceOf(entry).querySelector<HTMLTemplateElement>(
    ':scope > template[data-error]',
  );
  view.dataset.error = template ? '' : 'default';
  if (template) signal.addEventListener('abort', stampTemplate(template, entry, view, report));
  else view.append(...createDefaultContent());
  // Without a label, the app bar would be blank and the document would keep the last page's title.
  if (!template) entry.label ||= 'Page not loaded';

  view.addEventListener('click', (event) => {
    if (!(event.target as Element).closest(RETRY_LINK)) return;
    event.preventDefault();
    void entry.reload();
  });
  addEventListener('online', () => void entry.reload(), { signal });
  return view;
}

function createDefaultContent(): HTMLElement[] {
  const message = document.createElement('p');
  message.role = 'alert';
  message.textContent = 'This page did not load. Check your connection.';
  const link = document.createElement('a');
  link.href = '';
  link.textContent = 'Try again';
  return [message, link];
}
