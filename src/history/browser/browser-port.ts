import type { HistoryPort, Landing } from './port.js';

type EntryChange = Event & { navigationType: Landing['how'] };
type Page = { navigation?: Navigation };

export const browserPort: HistoryPort = {
  get href() {
    return location.href;
  },
  get state() {
    return history.state as unknown;
  },
  get length() {
    return history.length;
  },
  get storage() {
    return sessionStorage;
  },

  write(how, state, href) {
    history[`${how}State`](state, '', href);
    // Each screen restores its own scroll position, once its content is there.
    history.scrollRestoration = 'manual';
  },

  go(delta) {
    // A count of steps takes in an iframe's records, and adds to a Back that is already on its way.
    const { navigation } = window as Page;
    const target =
      navigation?.currentEntry && navigation.entries()[navigation.currentEntry.index + delta];
    if (!target) return history.go(delta);
    // The caller checks where it lands.
    void Promise.allSettled(Object.values(navigation.traverseTo(target.key)));
  },

  listen(onLanding, onHide) {
    const listening = new AbortController();
    const on = <E extends Event>(target: unknown, type: string, listener: (event: E) => unknown) =>
      (target as EventTarget | undefined)?.addEventListener(type, listener as EventListener, {
        signal: listening.signal,
      });

    let how: Landing['how'];
    const { navigation } = window as Page;
    on(navigation, 'currententrychange', (event: EntryChange) => (how = event.navigationType));
    on(window, 'popstate', (event: PopStateEvent) =>
      onLanding({ how, animated: event.hasUAVisualTransition }),
    );
    on(window, 'pageshow', (event: PageTransitionEvent) => {
      if (event.persisted) onLanding({ how: 'traverse', animated: true });
    });
    on(window, 'pagehide', onHide);
    on(document, 'visibilitychange', () => document.hidden && onHide());
    return () => listening.abort();
  },

  after(delay, callback) {
    const timer = setTimeout(callback, delay);
    return () => clearTimeout(timer);
  },
};
