/**
 * The parsed URL, or `undefined` if it is not valid. This stands in for `URL.parse()` and
 * `URL.canParse()`, which the oldest supported browsers lack.
 */
export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}
