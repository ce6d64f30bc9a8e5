// Firefox 153, and Chrome before 156, never request a URL again once its import has failed.
// https://github.com/whatwg/html/issues/6768

/**
 * Finds the path in a loader's source text. Rolldown, and with it Vite, may also have added
 * `.then(chunk=>chunk.name)`, where the module is only one export of its chunk.
 */
const IMPORT_CALL = /import\(["'`][./]*(\/.+?)["'`]\)(?:\.then\(\w+=>\w+\.(\w+)\))?(?!\.)/;

let retryCount = 0;

/** Imports a module under a URL that is new to the browser, so that it is requested again. */
export function importAfresh(href: string): Promise<Record<string, unknown>> {
  const url = new URL(href);
  url.searchParams.set('retry', String(++retryCount));
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href) as Promise<
    Record<string, unknown>
  >;
}

/**
 * Calls a `loader` that has failed before, and gets past a browser's memory of that failure.
 *
 * Only the browser's error knows the module's full URL. But Firefox's may name a module that this one
 * imports, which has other exports, so the URL is used only if it is the one in the loader.
 */
export async function importAgain<T>(loader: () => Promise<T>): Promise<T> {
  try {
    return await loader();
  } catch (error) {
    const [url] = /https?:\S+$/.exec(String(error)) ?? [];
    const [, path, exportName] = IMPORT_CALL.exec(String(loader)) ?? [];
    if (!path || !url?.endsWith(path)) throw error;
    const chunk = await importAfresh(url);
    return (exportName ? chunk[exportName] : chunk) as T;
  }
}
