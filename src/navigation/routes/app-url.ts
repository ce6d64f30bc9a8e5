import { SegueError } from '../../support/segue-error.js';
import { MAX_URL_LENGTH } from '../limits.js';

/** A URL inside the app, such as `/places/7?tab=map`, whatever base or hash it is served under. */
export interface AppUrl {
  /** The decoded path segments. Empty ones are dropped, so a trailing slash makes no difference. */
  segments: string[];
  hasTrailingSlash: boolean;
  query: [name: string, value: string][];
  search: string;
  hash: string;
}

/** Lets the URL parser resolve and escape app URLs as the address bar will. Nothing is fetched. */
const DUMMY_ORIGIN = 'http://app.invalid';

/** The escapes of `$ & + , : ; = @`, which a path may hold as they are. */
const ESCAPED_PATH_PUNCTUATION = /%(24|26|2B|2C|3A|3B|3D|40)/g;

export const hasScheme = (text: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(text);

/** Returns `url`, or throws if it is too long. */
export function checkUrlLength(url: string): string {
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

const encodeSegment = (segment: string) =>
  encodeURIComponent(segment).replace(ESCAPED_PATH_PUNCTUATION, decodeURIComponent);

/** Whether the URL parser would take `text` to another scheme or host. */
function leavesApp(text: string): boolean {
  // The parser ignores some spaces and control characters, and reads a backslash as a slash.
  const printable = text.replace(/[\0- ]/g, '');
  return /^[/\\]{2}/.test(printable) || hasScheme(printable);
}

/** Parses `text`, which may be relative to the app URL `from`, or in hash form: `#/places/7`. */
export function parseAppUrl(text: string, from = '/'): AppUrl {
  const reference = checkUrlLength(text)
    .trim()
    .replace(/^#(?=\/)/, '');
  if (!reference || leavesApp(reference)) {
    throw new SegueError(
      'bad-url',
      `"${text}" is not a URL inside the app. Use a path such as "/places/7", or open() for an outside link.`,
    );
  }
  const { pathname, searchParams, search, hash } = new URL(reference, DUMMY_ORIGIN + from);
  const segments = pathname.split('/').filter(Boolean).map(decodeSegment);
  const hasTrailingSlash = pathname.endsWith('/');
  return { segments, hasTrailingSlash, query: [...searchParams], search, hash };
}

export const formatPath = (segments: readonly string[]): string =>
  `/${segments.map(encodeSegment).join('/')}`;

/** @param keepsSlash - Whether a trailing slash matters, as it does to a server. */
export function formatAppUrl(url: AppUrl, keepsSlash = false): string {
  const segments = keepsSlash && url.hasTrailingSlash ? [...url.segments, ''] : url.segments;
  return checkUrlLength(formatPath(segments) + url.search + url.hash);
}

export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');

/** The URL without its query and its fragment. */
export const pathOf = (url: string): string => url.replace(/[?#].*/s, '');

/** The fragment with its `#`, or an empty string. */
export const fragmentOf = (url: string): string => url.slice(withoutFragment(url).length);

/**
 * Whether `url` is the one `wanted`, trailing slashes and fragments aside. If `wanted` has no query,
 * any query matches.
 */
export function matchesUrl(url: string, wanted: string): boolean {
  const [given, other] = [parseAppUrl(url), parseAppUrl(wanted)];
  const hasSamePath = formatPath(given.segments) === formatPath(other.segments);
  return hasSamePath && (!other.search || other.search === given.search);
}
