/** How app URLs appear in the address bar. */
export interface Address {
  /** Returns the app URL in a real URL, or `undefined` if it holds none. */
  read(url: URL): string | undefined;
  /** Returns the real URL for an app URL, relative to the page. */
  write(appUrl: string): string;
}

/** Puts app URLs in the fragment: `/#/places/7`. */
export const hashAddress: Address = {
  read: ({ hash }) => (hash.startsWith('#/') ? `/${hash.replace(/^#\/+/, '')}` : undefined),
  write: (appUrl) => `#${appUrl}`,
};

/**
 * Puts app URLs in the path: `/app/places/7`. `/app/index.html` is read as the app's `/`.
 *
 * @param base - The path that the app is served under, with or without a trailing slash.
 */
export function pathAddress(base: string): Address {
  const prefix = base.replace(/\/+(index\.html?)?$/, '');
  return {
    read({ pathname, search, hash }) {
      // The slashes keep `/application` from passing as a path under `/app`.
      if (!`${pathname}/`.startsWith(`${prefix}/`)) return undefined;
      const path = pathname.slice(prefix.length).replace(/^\/+(index\.html?$)?/, '');
      return `/${path}${search}${hash}`;
    },
    write: (appUrl) => prefix + appUrl,
  };
}
