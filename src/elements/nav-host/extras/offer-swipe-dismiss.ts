import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import type { DeclaredDestination } from '../../../screens/content/destination-source.js';
import type { Screen } from '../../../screens/content/screen.js';
import { hostFor } from '../../../screens/hosts.js';
import type { Presenter } from '../../../screens/presenter.js';
import { swipeDismiss } from './lazy.js';

/** A sheet is dismissed by a drag of its own. */
const hasSwipeDismiss = ({ options, presentation }: Screen['entry']['destination']): boolean =>
  !!(options as DeclaredDestination).source.swipeDismiss && presentation !== 'sheet';

/**
 * Keeps the swipe-dismiss gesture on the top screen, whenever that has `swipe-dismiss`, until
 * `signal` aborts. Its code is fetched only if some destination has the attribute.
 */
export function offerSwipeDismiss(
  core: NavigatorCore,
  presenter: Presenter,
  signal: AbortSignal,
): void {
  let offeredTo: Screen | undefined;
  let detach: (() => void) | undefined;
  let isPrefetched = false;

  function update(): void {
    isPrefetched ||= prefetchIfUsed(core);
    const top = signal.aborted ? undefined : presenter.shown.at(-1);
    const screen = top && hasSwipeDismiss(top.entry.destination) ? top : undefined;
    if (screen === offeredTo) return;
    offeredTo = screen;
    detach?.();
    detach = undefined;
    if (screen) attachTo(screen);
  }

  /** If the code fails to load, the next such screen retries. */
  function attachTo(screen: Screen): void {
    const code = swipeDismiss.loaded;
    if (!code) swipeDismiss.load().then(() => attachTo(screen), console.error);
    else if (screen === offeredTo) detach ??= code.attachSwipeDismiss(core, presenter, screen);
  }

  if (signal.aborted) return;
  const unwatch = hostFor(presenter.frames.stage.host)?.watch(update);
  signal.addEventListener('abort', () => {
    unwatch?.();
    update();
  });
  update();
}

function prefetchIfUsed({ table }: NavigatorCore): boolean {
  const isUsed = [...table.destinations.values()].some(hasSwipeDismiss);
  if (isUsed) swipeDismiss.prefetch();
  return isUsed;
}
