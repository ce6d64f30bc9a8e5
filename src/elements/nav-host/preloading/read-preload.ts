import { normalizeKeyword } from '../../../support/attribute-values.js';
import type { HostElement } from '../host-settings.js';

export const PRELOAD_ATTRIBUTE = 'data-route-preload';

/** A bare attribute counts, and so does what a framework writes for one. */
const TURNS_ON = ['', 'intent', 'true'];

/** Any other value turns it off, since a mistyped "false" must not send a request. */
const turnsOn = (value: string | boolean | null | undefined): boolean =>
  value != null && TURNS_ON.includes(normalizeKeyword(String(value)));

/** Whether a host preloads the links that do not say otherwise. */
export const preloadsByDefault = (host: HostElement): boolean => turnsOn(host.preload);

/** What the innermost `data-route-preload` on a path says, if there is one. */
export function preloadOptionOn(path: readonly EventTarget[]): boolean | undefined {
  const marked = path.find(
    (node): node is Element => node instanceof Element && node.hasAttribute(PRELOAD_ATTRIBUTE),
  );
  return marked && turnsOn(marked.getAttribute(PRELOAD_ATTRIBUTE));
}

/** Whether a host's `preload` is a value that means neither on nor off. */
export const isUnknownPreload = ({ preload }: HostElement): boolean =>
  preload != null && ![...TURNS_ON, 'none', 'false'].includes(normalizeKeyword(String(preload)));
