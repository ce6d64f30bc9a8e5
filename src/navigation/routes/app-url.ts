import { SegueError } from '../../support/segue-error.js';
import { MAX_URL_LENGTH } from '../limits.js';

/** A URL inside the app, such as `/places/7?tab=map`, whatever base or hash it is served under. */
export interface AppUrl {
  /** Decoded, and with no empty ones: a trailing slash makes no difference. */
  segments: string[];
  query: [name: string, value: string][];
  search: string;
  hash: string;
}

// Lets the URL parser resolve and escape app URLs as the address bar will. Nothing is fetched.
const ORIGIN = 'http://app.invalid';

export const hasScheme = (text: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(text);

export function checkLength(url: string): string {
  if (url.length <= MAX_URL_LENGTH) return url;
  throw new SegueError(
    'url-too-long',
    `A URL of ${url.length} characters is over the limit of ${MAX_URL_LENGTH}. Pass large values as extras.`,
  );
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new SegueError(
      'bad-url',
      `"${segment}" has a broken percent-escape. Write a literal % as %25, or use encodeURIComponent().`,
    );
  }
}

/** Reads `text`, which may be relative to the app URL `from`. */
export function parseAppUrl(text: string, from = '/'): AppUrl {
  const typed = checkLength(text)
    .trim()
    .replace(/^#(?=\/)/, '');
  // The parser drops tabs and line breaks, and reads a backslash as a slash.
  const parsed = typed.replace(/[\0- ]/g, '');
  if (!typed || /^[/\\]{2}/.test(parsed) || hasScheme(parsed)) {
    throw new SegueError(
      'bad-url',
      `"${text}" is not a URL inside the app. Use a path such as "/places/7", or open() for an outside link.`,
    );
  }
  const { pathname, searchParams, search, hash } = new URL(typed, ORIGIN + from);
  const segments = pathname.split('/').filter(Boolean).map(decodeSegment);
  return { segments, query: [...searchParams], search, hash };
}

/** Escapes a path segment, leaving the punctuation that a path may hold as it is. */
const encodeSegment = (segment: string) =>
  encodeURIComponent(segment).replace(/%(24|26|2B|2C|3A|3B|3D|40)/g, decodeURIComponent);

export const formatPath = (segments: readonly string[]): string =>
  `/${segments.map(encodeSegment).join('/')}`;

export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');

export const fragmentOf = (url: string): string => url.slice(withoutFragment(url).length);

/** Whether `name` means `url`. With no query, it stands for its path with any query. */
export const standsFor = (name: string, url: string): boolean =>
  withoutFragment(name) ===
  (name.includes('?') ? withoutFragment(url) : url.replace(/[?#].*/s, ''));

export const formatAppUrl = ({ segments, search, hash }: AppUrl): string =>
  checkLength(formatPath(segments) + search + hash);
