import type { HistoryPort, LocationChange } from './port.js';

/** The Navigation API, which not every browser has. */
export const getNavigation = () => (window as { navigation?: Navigation }).navigation;

let hasWritten = false;

/** The real browser. This is the only file in the folder that touches its globals. */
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
  get hasBeenActive() {
    return (navigator as Partial<Navigator>).userActivation?.hasBeenActive;
  },
  get isRevisit() {
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return !hasWritten && (load?.type === 'reload' || load?.type === 'back_forward');
  },
  get storage() {
    return sessionStorage;
  },

  write(type, state, href) {
    hasWritten = true;
    if (type === 'push') history.pushState(state, '', href);
    else history.replaceState(state, '', href);
  },

  go(delta) {
    // The Navigation API is preferred because it names the target. `history.go()` counts the records
    // of iframes too, and adds to a Back that is already on its way.
    const navigation = getNavigation();
    const target =
      navigation?.currentEntry && navigation.entries()[navigation.currentEntry.index + delta];
    if (!target) {
      history.go(delta);
      return;
    }
    // Both promises reject if the traversal is cancelled. The caller checks where it ends up instead.
    const { committed, finished } = navigation.traverseTo(target.key);
    void Promise.allSettled([committed, finished]);
  },

  listen(onChange, onHide) {
    const controller = new AbortController();
    const options = { signal: controller.signal };
    let navigationType: LocationChange['navigationType'];

    // This event comes just before `popstate`, which does not say how the browser moved.
    const handleEntryChange = (event: NavigationCurrentEntryChangeEvent) => {
      navigationType = event.navigationType as LocationChange['navigationType'];
    };
    const handlePopState = ({ hasUAVisualTransition }: PopStateEvent) => {
      onChange({ navigationType, hasUAVisualTransition });
    };
    // A page that returns from the back/forward cache may be on another record than it left from.
    const handlePageShow = ({ persisted }: PageTransitionEvent) => {
      if (persisted) onChange({ navigationType: 'traverse', hasUAVisualTransition: true });
    };
    const handleVisibilityChange = () => {
      if (document.hidden) onHide();
    };

    getNavigation()?.addEventListener('currententrychange', handleEntryChange, options);
    window.addEventListener('popstate', handlePopState, options);
    window.addEventListener('pageshow', handlePageShow, options);
    window.addEventListener('pagehide', onHide, options);
    document.addEventListener('visibilitychange', handleVisibilityChange, options);
    return () => controller.abort();
  },

  setTimer(delayMs, callback) {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  },
};
