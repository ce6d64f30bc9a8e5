import { parseUrl } from '../../support/parse-url.js';
import { SegueError } from '../../support/segue-error.js';
import { checkUrlLength, hasScheme } from './app-url.js';
import { isFound, type Match, type RouteTable } from './route-table.js';

/**
 * Finds the destination for a deep link, which may have any scheme, or none.
 *
 * @param toAppUrl - Reads the web addresses that the host serves, with their base or hash.
 */
export function matchLink(
  uri: string,
  table: RouteTable,
  toAppUrl?: (link: URL) => string | undefined,
): Match {
  const text = checkUrlLength(uri).trim();
  if (!hasScheme(text)) return table.match(text);
  const link = parseUrl(text);
  if (!link) {
    throw new SegueError('bad-url', `"${uri}" is not a valid link. Check its scheme and host.`);
  }
  const declared = table.findExternalLink(text);
  if (declared) return declared;

  const afterHost = `/${link.pathname.replace(/^\/+/, '')}${link.search}${link.hash}`;
  if (/^https?:$/.test(link.protocol)) {
    const inHash = link.hash.startsWith('#/') ? link.hash : undefined;
    return table.match(toAppUrl?.(link) ?? inHash ?? afterHost);
  }

  // In `myapp://places/7` the host is the first segment of the path. In
  // `myapp://example.com/places/7` it is a domain, and is not part of the path.
  const afterScheme = `/${text.replace(/^[^:]+:\/*/, '')}`;
  const match = table.find(afterScheme);
  if (isFound(match)) return match;
  return table.match(link.host.includes('.') ? afterHost : afterScheme);
}
