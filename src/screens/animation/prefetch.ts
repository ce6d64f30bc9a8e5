import { whenIdle } from '../../support/lazy-feature.js';
import { screenAnimation } from './lazy.js';

const hostsAwaitingIdle = new WeakSet<Element>();

/**
 * Once the page is idle, fetches the code that changes between the screens inside `host` will need.
 * Call it whenever the markup may have changed: calls that come together share one scan of it.
 */
export function prefetchAnimation(host: Element): void {
  if (hostsAwaitingIdle.has(host)) return;
  hostsAwaitingIdle.add(host);
  whenIdle(() => {
    hostsAwaitingIdle.delete(host);
    screenAnimation.load().then(
      (code) => code.prefetchForMarkup(host),
      // The first change of screen tries again, and reports a failure.
      () => {},
    );
  });
}
