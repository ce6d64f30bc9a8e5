import { fragmentOf, withoutFragment } from '../../navigation/routes/app-url.js';
import type { EventHost } from '../../screens/events.js';
import { NavFetchEvent } from '../events.js';
import { parsePage, type Page } from './page.js';

/** How the server has answered a request. */
export interface Answer {
  /** The absolute URL after any redirects. */
  readonly url: string;
  readonly isRedirected: boolean;
  readonly status: number;
  /** It is `undefined` if the response is nothing that a screen can show. */
  readonly page: Page | undefined;
}

/** The body of a POST. A `FormData` brings its own type. */
export interface FormBody {
  readonly body: string | FormData;
  readonly type?: string;
}

interface GetOptions {
  readonly purpose: 'navigate' | 'preload';
  readonly signal: AbortSignal;
  readonly cache?: RequestCache;
}

const MAX_PAGE_BYTES = 10_000_000;
const TIMEOUT_MS = 30_000;

/** Requests a page. It gives `undefined` if the app cancels that, and rejects if no answer comes. */
export async function getPage(
  host: EventHost,
  url: string,
  { purpose, signal, cache = 'default' }: GetOptions,
): Promise<Answer | undefined> {
  signal.throwIfAborted();
  const init = prepare(host, url, purpose);
  if (!init) return undefined;

  const controller = new AbortController();
  const timeout = new DOMException(
    `There was no answer in ${TIMEOUT_MS / 1000} seconds`,
    'TimeoutError',
  );
  const timer = setTimeout(() => controller.abort(timeout), TIMEOUT_MS);
  signal.addEventListener('abort', () => controller.abort());
  const send = (redirect: RequestRedirect) =>
    fetch(url, { ...init, cache, redirect, signal: controller.signal });
  try {
    // A redirect to another origin, or a loop of them, fails just as a lost connection does. Asking
    // again without following tells the two apart, and the browser can then take over the first.
    return await readAnswer(await send('follow').catch(() => send('manual')), fragmentOf(url));
  } finally {
    clearTimeout(timer);
  }
}

/** Sends a form, once. It has no time limit, since an upload may take as long as it needs. */
export async function postForm(
  host: EventHost,
  url: string,
  { body, type }: FormBody,
): Promise<Answer | undefined> {
  const init = prepare(host, url, 'submit', type);
  return init && readAnswer(await fetch(url, { ...init, method: 'POST', body }), fragmentOf(url));
}

/** Fires `beforefetch`, and gives the options that all requests share unless that is cancelled. */
function prepare(
  host: EventHost,
  url: string,
  purpose: string,
  contentType?: string,
): RequestInit | undefined {
  const headers = new Headers({ Accept: 'text/html, */*;q=0.8', 'Segue-Request': purpose });
  if (contentType) headers.set('Content-Type', contentType);
  const isAllowed = host.dispatchEvent(new NavFetchEvent(host, url, headers));
  // In this mode, not even a redirect makes a request to another origin.
  return isAllowed ? { headers, mode: 'same-origin' } : undefined;
}

async function readAnswer(response: Response, fragment: string): Promise<Answer> {
  const { headers, redirected: isRedirected, status } = response;
  const url = withoutFragment(response.url);
  const html = await readHtml(response);
  const page = parsePage(html, url, headers.get('Content-Security-Policy') ?? '');
  return { url: url + fragment, isRedirected, status, page };
}

/** Reads a response's HTML. It stops, and gives nothing, for a download or a page that is too large. */
async function readHtml({ headers, body }: Response): Promise<string> {
  const reader = body?.getReader();
  if (!reader) return '';
  const isHtml = /^text\/html/i.test(headers.get('Content-Type') ?? '');
  const isDownload = /^attachment/i.test(headers.get('Content-Disposition') ?? '');
  const decoder = new TextDecoder(document.characterSet);
  let html = '';
  let size = 0;
  while (isHtml && !isDownload && size <= MAX_PAGE_BYTES) {
    const { done, value } = await reader.read();
    html += decoder.decode(value, { stream: !done });
    if (done) return html;
    size += value.length;
  }
  void reader.cancel();
  return '';
}
