import type { HistoryPort, Landing } from './port.js';

type EntryChange = Event & { navigationType: Landing['how'] };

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

  go: (delta) => history.go(delta),

  listen(onLanding, onHide) {
    const listening = new AbortController();
    const on = <E extends Event>(target: unknown, type: string, listener: (event: E) => unknown) =>
      (target as EventTarget | undefined)?.addEventListener(type, listener as EventListener, {
        signal: listening.signal,
      });

    let how: Landing['how'];
    const { navigation } = window as { navigation?: EventTarget };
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
