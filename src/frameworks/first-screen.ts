// The moment at which a host's first screen takes over from the markup that a server rendered.
import { hostsAround } from '../screens/hosts.js';

/** Calls back once the host around `node` shows a screen, which may be at once. */
export function whenFirstShown(node: Node, callback: () => void): void {
  const [host] = hostsAround(node);
  if (!host || host.shown.length) return callback();
  const unwatch = host.watch(() => {
    if (!host.shown.length) return;
    unwatch();
    callback();
  });
}

/** Whether the host around `node` has an `initial` destination, and is yet to show a screen. */
export function isTakingOver(node: Node): boolean {
  const [host] = hostsAround(node);
  if (!host || host.shown.length) return false;
  return [...host.element.querySelectorAll('nav-destination')].some(({ initial }) => initial);
}

/** Resolves just before the browser next paints. */
export const beforePaint = (): Promise<unknown> => new Promise(requestAnimationFrame);
