import { withoutFragment } from '../navigation/routes/app-url.js';

/** If the document is still here after this long, the URL was a download or had no content. */
const UNLOAD_TIMEOUT_MS = 5000;

/** Has the browser load a URL in place of the current history record. It resolves if nothing comes. */
export async function replaceDocument(url: string): Promise<void> {
  const { href } = location;
  // When a document is replaced by one with the same URL, Chromium lets the new one inherit the old
  // one's other records, and Back then changes nothing but the address. So the address first gets an
  // extra slash, which makes no difference to the host.
  const disguised = new URL(href);
  disguised.pathname = disguised.pathname.replace(/\/(?=[^/]*$)/, '//');
  history.replaceState(history.state, '', disguised);
  // Firefox may bring this document back from its cache for another record, without saying which.
  const reload = ({ persisted }: PageTransitionEvent) => persisted && location.reload();
  addEventListener('pageshow', reload);
  // With a fragment, the browser might scroll this document instead of loading another.
  location.replace(withoutFragment(url));

  await new Promise((resolve) => setTimeout(resolve, UNLOAD_TIMEOUT_MS));
  removeEventListener('pageshow', reload);
  if (location.href === disguised.href) history.replaceState(history.state, '', href);
}
