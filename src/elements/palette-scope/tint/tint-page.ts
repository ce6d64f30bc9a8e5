// The chunk behind `tint-bars`. It lists the scopes that have it, and keeps their hosts up to date.
import { watchHosts, type HostView } from '../../../screens/hosts.js';
import { CAN_DERIVE_ROLES } from '../../../theme/derived-roles.js';
import { HostTint } from './host-tint.js';
import { TintSource, type TintingScope } from './tint-source.js';

/** What a scope holds for as long as it tints. */
export interface TintHandle {
  /** Says that the scope has taken other colours. */
  update(): void;
  stop(): void;
}

/** In the order in which they began to tint. */
const sources = new Set<TintSource>();
const hostTints = new Map<HostView, HostTint>();
let isScheduled = false;
let isWatchingPage = false;

/** Gives the scope's colours to the bars whenever its screen is on top. */
export function startTinting(scope: TintingScope): TintHandle {
  const source = new TintSource(scope, scheduleUpdate);
  // Where CSS cannot derive roles, a scope has the page's own, and there is nothing to pass on.
  if (CSS.supports(CAN_DERIVE_ROLES)) sources.add(source);
  watchPage();
  source.followEntry();
  scheduleUpdate();
  return {
    update: () => source.invalidate('palette'),
    stop() {
      source.dispose();
      sources.delete(source);
      scheduleUpdate();
    },
  };
}

function watchPage(): void {
  if (isWatchingPage) return;
  isWatchingPage = true;
  watchHosts(scheduleUpdate);
  matchMedia('(forced-colors: active)').addEventListener('change', scheduleUpdate);
}

const sourcesOf = (view: HostView) => [...sources].filter(({ hosts }) => hosts.includes(view));

function handleViewChange(view: HostView): void {
  scheduleUpdate();
  const hostTint = hostTints.get(view);
  if (!hostTint?.hasOtherScreens) return;
  // The transition is about to measure the new screens, and it keeps the backgrounds that it finds.
  for (const source of sources) source.followEntry();
  hostTint.surfaces.tintEntering(sourcesOf(view));
}

/** A host announces its new screens before it has its run, which a microtask later it does. */
function scheduleUpdate(): void {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(update);
}

function update(): void {
  for (const source of sources) source.followEntry();
  // What the sources have just borrowed is part of this update.
  isScheduled = false;

  const views = new Set([...sources].flatMap((source) => source.hosts));
  for (const view of views) {
    if (!hostTints.has(view))
      hostTints.set(view, new HostTint(view, scheduleUpdate, () => handleViewChange(view)));
  }
  // The screens of a nested host can change the bars of the host around it.
  const hasNavigated = [...hostTints.values()].some((hostTint) => hostTint.hasOtherScreens);
  for (const [view, hostTint] of hostTints) {
    hostTint.update(sourcesOf(view), hasNavigated);
    if (views.has(view) || (hostTint.isMoving && view.element.isConnected)) continue;
    hostTint.dispose();
    hostTints.delete(view);
  }
}
