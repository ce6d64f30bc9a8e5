import { SegueError } from '../../support/segue-error.js';
import { checkLength, hasScheme } from './app-url.js';
import { isNotFound, type Match, type RouteTable } from './route-table.js';

/**
 * The destination for a link from outside the app. `toAppUrl` reads the web addresses that the
 * host serves, with their base or hash.
 */
export function matchLink(
  uri: string,
  table: RouteTable,
  toAppUrl?: (link: URL) => string | undefined,
): Match {
  const text = checkLength(uri).trim();
  if (!hasScheme(text)) return table.match(text);
  let link: URL;
  try {
    link = new URL(text);
  } catch {
    throw new SegueError('bad-url', `"${uri}" is not a valid link. Check its scheme and host.`);
  }
  const declared = table.findOutsideLink(text);
  if (declared) return declared;

  const path = `/${link.pathname.replace(/^\/+/, '')}${link.search}${link.hash}`;
  const inHash = link.hash.startsWith('#/') ? link.hash : undefined;
  if (/^https?:$/.test(link.protocol)) return table.match(toAppUrl?.(link) ?? inHash ?? path);
  // In `myapp://places/7` the host is the first segment; in `myapp://example.com/places/7` it is not.
  const whole = `/${text.replace(/^[^:]+:\/*/, '')}`;
  const match = table.find(whole);
  if (match && !isNotFound(match)) return match;
  return table.match(link.host.includes('.') ? path : whole);
}
