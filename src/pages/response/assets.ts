// The style sheets and module scripts that fetched pages add to the document.
import { parseUrl } from '../../support/parse-url.js';
import { trustedTypesPolicy } from './trusted-types.js';

/** A `<link>`, `<style>` or `<script>` of a response. */
export interface Asset {
  readonly tag: string;
  /** Its absolute URL or, for a `<style>`, its text. Assets with the same key are added once. */
  readonly key: string;
  readonly attributes: readonly [name: string, value: string][];
  /** Whether it has the nonce that its response's Content-Security-Policy asks for. */
  readonly hasNonce: boolean;
}

interface AddedAsset {
  readonly element?: HTMLElement & Partial<LinkStyle>;
  /** Resolves when it has loaded or failed. It is `undefined` from then on. */
  loading?: Promise<void> | undefined;
  /** The number of screens that use it. */
  userCount: number;
}

const ASSET_SELECTOR = [
  'link[rel=stylesheet i][href]:not([disabled])',
  'style:not(nav-page *, svg *)',
  'script[type=module i][src]',
].join();
/** A page waits no longer than this for its style sheets. */
const STYLE_TIMEOUT_MS = 3000;

const added = new Map<string, AddedAsset>();

/** Notes the document's own assets. It must be called before the address changes. */
export function noteLoadedAssets(): void {
  for (const element of document.querySelectorAll(`${ASSET_SELECTOR}, script`)) {
    const key = keyOf(element, document.baseURI);
    if (!added.has(key)) added.set(key, { userCount: 0 });
  }
}

/** The scripts around a response's `<nav-page>` that the document lacks, and so are that page's own. */
export const findNewScripts = (source: Document, base: string): Element[] =>
  [...source.querySelectorAll('script:not(nav-page *)')].filter(
    (script) => !added.has(keyOf(script, base)),
  );

/** Takes the assets out of a parsed response. */
export function takeAssets(source: Document, base: string, securityPolicy: string): Asset[] {
  return [...source.querySelectorAll<HTMLElement>(ASSET_SELECTOR)].flatMap((element) => {
    element.remove();
    const tag = element.localName;
    const hasNonce = securityPolicy.includes(`'nonce-${element.nonce}'`);
    // Under "strict-dynamic", any script that Segue adds would run, even one that was injected.
    if (tag === 'script' && !hasNonce && securityPolicy.includes('strict-dynamic')) return [];
    const attributes = [...element.attributes]
      .filter(({ name }) => !/^(on|nonce$|src$)/.test(name))
      .map(({ name, value }): [string, string] => [name, value]);
    return { tag, key: keyOf(element, base), attributes, hasNonce };
  });
}

/**
 * Puts a page's style sheets into effect, until `signal` aborts and no other page uses them.
 *
 * @returns A promise if any has yet to load.
 */
export function useStyleSheets(
  assets: readonly Asset[],
  signal: AbortSignal,
): Promise<unknown> | undefined {
  const sheets = assets.filter(({ tag }) => tag !== 'script').map(add);
  function countUser(change: number): void {
    for (const asset of sheets) {
      asset.userCount += change;
      // A sheet that was removed would have to be loaded again.
      if (asset.element?.sheet) asset.element.sheet.disabled = asset.userCount === 0;
    }
  }
  countUser(1);
  signal.addEventListener('abort', () => countUser(-1));
  const loading = whenLoaded(sheets);
  return (
    loading && Promise.race([loading, new Promise((end) => setTimeout(end, STYLE_TIMEOUT_MS))])
  );
}

/**
 * Runs those of a page's module scripts that have not run yet.
 *
 * @returns A promise if there are any.
 */
export const runScripts = (assets: readonly Asset[]): Promise<unknown> | undefined =>
  whenLoaded(assets.filter(({ tag }) => tag === 'script').map(add));

function whenLoaded(assets: readonly AddedAsset[]): Promise<unknown> | undefined {
  const loads = assets.flatMap(({ loading }) => loading ?? []);
  return loads.length ? Promise.all(loads) : undefined;
}

function keyOf(element: Element, base: string): string {
  const url = element.getAttribute('href') ?? element.getAttribute('src');
  return url === null ? element.textContent : (parseUrl(url, base)?.href ?? url);
}

function add(asset: Asset): AddedAsset {
  const existing = added.get(asset.key);
  if (existing) return existing;
  const element = createElement(asset);
  const record: AddedAsset = { element, userCount: 0 };
  added.set(asset.key, record);
  if (asset.tag !== 'style') {
    record.loading = new Promise((resolve) => {
      element.onload = element.onerror = (event) => {
        record.loading = undefined;
        // The next page that needs it tries again.
        if ((event as Event).type === 'error') added.delete(asset.key);
        resolve();
      };
    });
  }
  document.head.append(element);
  return record;
}

function createElement({ tag, key, attributes, hasNonce }: Asset): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of attributes) element.setAttribute(name, value);
  // Each response has a nonce of its own, and the document's policy knows only the first.
  if (hasNonce) element.nonce = document.querySelector<HTMLElement>('[nonce]')?.nonce ?? '';
  if (tag === 'style') element.textContent = key;
  if (element instanceof HTMLScriptElement) {
    // This makes them run in the order in which they were added.
    element.async = false;
    element.src = trustedTypesPolicy().createScriptURL(key);
  }
  return element;
}
