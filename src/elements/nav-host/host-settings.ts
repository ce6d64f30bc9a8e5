import type { RouteLike } from '../../navigation/routes/route.js';
import type { EventHost } from '../../screens/events.js';
import type { ScreenSettings } from '../../screens/presenter.js';
import type { TransitionSettings } from '../../screens/requested-transitions.js';
import { parseKeyword } from '../../support/attribute-values.js';
import { tryOrReport } from '../../support/segue-error.js';

/** The properties of a `<nav-host>`, as the page has set them. They have not been validated. */
export interface HostElement extends EventHost, TransitionSettings {
  readonly history?: string;
  readonly base?: string;
  readonly persist?: string;
  readonly start?: RouteLike;
  readonly player?: string;
  readonly keep?: unknown;
  readonly swipeBack: boolean;
}

export const DEFAULT_KEEP = 10;
const PLAYERS = ['auto', 'live', 'view-transition'] as const;

/**
 * A host's current properties, as its screens read them. A bad value is reported once, and ignored.
 */
export function screenSettingsOf(
  host: HostElement,
  history: { readonly moduleBase: string; readonly isOwner: boolean },
  report: (error: unknown) => void,
): ScreenSettings {
  const reportedMessages = new Set<string>();
  function reportOnce(error: unknown): void {
    const { message } = error as Error;
    if (reportedMessages.has(message)) return;
    reportedMessages.add(message);
    report(error);
  }

  return {
    element: host,
    get transition() {
      return host.transition;
    },
    get resolveTransition() {
      return host.resolveTransition;
    },
    get player() {
      return tryOrReport(() => parseKeyword('player', host.player, PLAYERS), reportOnce);
    },
    get moduleBase() {
      return history.moduleBase;
    },
    get ownsPage() {
      return history.isOwner;
    },
  };
}
