// Reads a form as the browser does when it sends one. It goes by attributes, because a field with a
// name such as "action" or "method" hides the form's property of that name.
import { optsOut } from '../../screens/links/find-link.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { parseUrl } from '../../support/parse-url.js';
import type { FormBody } from '../response/request.js';

/** A form that is about to be sent to the document's own origin. */
export interface Submission {
  readonly form: HTMLFormElement;
  readonly submitter: HTMLElement | null;
  readonly isPost: boolean;
  readonly action: URL;
  readonly encoding: string;
}

/**
 * Reads a `submit` event. It gives `undefined` for a form that is the browser's to send.
 *
 * @param pageUrl The URL of the page that the form is on, to which it goes by default.
 */
export function readSubmission(event: SubmitEvent, pageUrl: string): Submission | undefined {
  const form = event.target as HTMLFormElement;
  const { submitter } = event;
  const read = (name: string) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const method = normalizeKeyword(read('method') ?? '');
  const target = read('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  const action = parseUrl(read('action') || pageUrl, document.baseURI);
  // `fetch()` can encode text only as UTF-8.
  const isUtf8 = /utf-?8/i.test(form.getAttribute('accept-charset') ?? document.characterSet);

  const isOptedOut = optsOut(form) || (submitter && optsOut(submitter));
  const staysHere = method !== 'dialog' && normalizeKeyword(target || '_self') === '_self';
  if (isOptedOut || !staysHere || !isUtf8 || action?.origin !== location.origin) return undefined;
  const encoding = normalizeKeyword(read('enctype') ?? '');
  return { form, submitter, isPost: method === 'post', action, encoding };
}

/** The URL that a GET form asks for. */
export function urlOf(submission: Submission): string {
  const url = new URL(submission.action);
  url.search = new URLSearchParams(textEntriesOf(submission)).toString();
  return url.href;
}

export function bodyOf(submission: Submission): FormBody {
  const { form, submitter, encoding } = submission;
  if (encoding === 'multipart/form-data') return { body: new FormData(form, submitter) };
  const entries = textEntriesOf(submission);
  if (encoding === 'text/plain') {
    return {
      type: encoding,
      body: entries.map(([name, value]) => `${name}=${value}\r\n`).join(''),
    };
  }
  const body = new URLSearchParams(entries).toString();
  return { type: 'application/x-www-form-urlencoded', body };
}

/** The form's names and values as text: a file is its name, and every line ends in CRLF. */
function textEntriesOf({ form, submitter }: Submission): string[][] {
  return [...new FormData(form, submitter)].map((entry) =>
    entry.map((part) => (part instanceof File ? part.name : part).replace(/\r\n?|\n/g, '\r\n')),
  );
}

/** The element whose `data-route-…` options apply: the button if it has any, or else the form. */
export function optionsElementOf({ form, submitter }: Submission): Element {
  const hasOptions = submitter?.getAttributeNames().some((name) => name.startsWith('data-route-'));
  return hasOptions && submitter ? submitter : form;
}
