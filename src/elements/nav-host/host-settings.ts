import type { RouteLike } from '../../navigation/routes/route.js';
import type { EventHost } from '../../screens/events.js';
import type { ScreenSettings } from '../../screens/presenter.js';
import type { TransitionSettings } from '../../screens/requested-transitions.js';

/** The properties of a `<nav-host>`, as the page has set them. They have not been validated. */
export interface HostElement extends EventHost, TransitionSettings {
  readonly history?: string;
  readonly base?: string;
  readonly persist?: string;
  readonly start?: RouteLike;
  readonly keep?: unknown;
  readonly swipeBack: boolean;
  readonly preload?: string;
  readonly progress: boolean;
  readonly progressLabel?: string;
}

export const DEFAULT_KEEP = 10;

/** A host, as its screens read it. */
export function screenSettingsOf(
  host: HostElement,
  history: { readonly moduleBase: string; readonly isOwner: boolean },
): ScreenSettings {
  return {
    element: host,
    get moduleBase() {
      return history.moduleBase;
    },
    get ownsPage() {
      return history.isOwner;
    },
  };
}
