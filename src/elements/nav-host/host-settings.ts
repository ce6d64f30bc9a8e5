import type { ScreenSettings } from '../../screens/presenter.js';
import { parseKeyword } from '../../support/attribute-values.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import type { HostHistory } from './host-history.js';
import type { NavHost } from './nav-host.js';

export const DEFAULT_KEEP = 10;
const PLAYERS = ['auto', 'live', 'view-transition'] as const;

function readKeep(keep: unknown): number {
  if (typeof keep === 'number' && keep >= 0) return Math.floor(keep);
  throw new SegueError(
    'bad-attribute',
    `keep is "${String(keep)}", so ${DEFAULT_KEEP} is used. Give a number of screens, 0 or more.`,
  );
}

/** A host's attributes as its screens read them. A bad value is reported once, and ignored. */
export function hostSettings(
  host: NavHost,
  history: HostHistory,
  report: (error: unknown) => void,
): ScreenSettings {
  const reported = new Set<string>();
  const checked = <T>(read: () => T) =>
    tryOrReport(read, (error) => {
      const { message } = error as Error;
      if (!reported.has(message)) report(error);
      reported.add(message);
    });

  return {
    element: host,
    get transition() {
      return host.transition;
    },
    get resolveTransition() {
      return host.resolveTransition;
    },
    get player() {
      return checked(() => parseKeyword('player', host.player, PLAYERS));
    },
    get keep() {
      return checked(() => readKeep(host.keep ?? DEFAULT_KEEP)) ?? DEFAULT_KEEP;
    },
    get moduleBase() {
      return history.moduleBase;
    },
    get ownsPage() {
      return history.isOwner;
    },
  };
}
