/** How app URLs appear in the address bar. */
export interface Address {
  /** The app URL in a real one, or `undefined` when it holds none. */
  read(url: URL): string | undefined;
  write(appUrl: string): string;
}

export const hashAddress: Address = {
  read: ({ hash }) => (hash.startsWith('#/') ? `/${hash.replace(/^#\/+/, '')}` : undefined),
  write: (appUrl) => `#${appUrl}`,
};

/** `base` is the path that the app is served under, with or without a trailing slash. */
export function pathAddress(base: string): Address {
  const prefix = base.replace(/\/+(index\.html?)?$/, '');
  return {
    read({ pathname, search, hash }) {
      if (!`${pathname}/`.startsWith(`${prefix}/`)) return undefined;
      const path = pathname.slice(prefix.length).replace(/^\/+(index\.html?$)?/, '');
      return `/${path}${search}${hash}`;
    },
    write: (appUrl) => prefix + appUrl,
  };
}
