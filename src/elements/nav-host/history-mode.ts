import { hashAddress, pathAddress, type Address } from '../../history/browser/address.js';
import { allHosts, isNestedHost } from '../../screens/hosts.js';
import { normalizeKeyword, normalizeValue } from '../../support/attribute-values.js';
import { parseUrl } from '../../support/parse-url.js';
import type { HostElement } from './host-settings.js';

export const HISTORY_MODES = ['path', 'hash', 'memory'] as const;

/** Where a host keeps its URL. */
export interface HistoryMode {
  readonly name: (typeof HISTORY_MODES)[number];
  /** How app URLs are written in links and in the address bar. */
  readonly address: Address;
  /** The URL that a relative `src` is resolved against, which must not move as the address does. */
  readonly moduleBase: string;
  /** Whether this stands in for path mode, because the page is not under the host's `base`. */
  readonly isOutsideBase?: boolean;
}

/** Whether another host already keeps its URL in the browser's history. */
export function isHistoryTaken(host: Element): boolean {
  return allHosts().some((view) => view.ownsHistory && view.element !== host);
}

/** Picks a host's mode from its attributes and its place. A bad attribute is ignored. */
export function chooseHistoryMode(host: HostElement): HistoryMode {
  const requested = HISTORY_MODES.find((mode) => mode === normalizeKeyword(host.history ?? ''));
  const name = isHistoryTaken(host) ? 'memory' : (requested ?? defaultModeOf(host));
  const hashMode: HistoryMode = {
    name: 'hash',
    address: hashAddress,
    moduleBase: document.baseURI,
  };
  if (name === 'hash') return hashMode;

  const baseUrl = parseBase(normalizeValue(host.base ?? ''));
  const address = pathAddress(baseUrl?.pathname ?? '/');
  if (name === 'memory') return { name, address, moduleBase: document.baseURI };

  if (!baseUrl || address.read(new URL(location.href)) === undefined) {
    return { ...hashMode, isOutsideBase: true };
  }
  baseUrl.pathname = address.write('/');
  return { name, address, moduleBase: hasBaseTag() ? document.baseURI : baseUrl.href };
}

export function hasBaseTag(): boolean {
  return document.querySelector('base[href]') !== null;
}

function defaultModeOf(host: HostElement): HistoryMode['name'] {
  if (isNestedHost(host)) return 'memory';
  return host.base != null || host.querySelector('nav-page') ? 'path' : 'hash';
}

/**
 * `base="app"` means `/app`. Only a base that starts with `./` or `../` is relative to the page.
 */
function parseBase(base: string): URL | undefined {
  const url = /^([./]|https?:)/i.test(base) ? base : `/${base}`;
  return parseUrl(url, document.baseURI);
}
