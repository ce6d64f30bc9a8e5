import type { InterruptedTrack } from '../run/playback.js';
import { takeOver } from '../run/take-over.js';
import { resolveTiming } from '../run/timing.js';
import { endTimeOf, enterOrExitKeyframes } from '../run/tracks.js';
import type { Role, Track } from '../types.js';
import { isLevelTrack } from './interruption.js';
import { framesBelowTarget, levelTracks, liftOverOverlay, stackFrames } from './stacking.js';
import { strayProxyTracks } from './stray-proxies.js';
import type { Interruption, ScreenChange } from './types.js';

/**
 * All the tracks of a screen change: the effect's own, the scrims' fades, the frames' levels, and
 * what carries on from an interrupted run. If the effect takes no time, there are none.
 */
export function assembleTracks(
  root: Element,
  change: ScreenChange,
  effectTracks: Track[],
  interruption: Interruption,
): Track[] {
  const duration = endTimeOf(effectTracks);
  if (!duration) return [];
  // A backdrop is opaque. It keeps up with the content on it, where a scrim fades evenly.
  const backdrops = [...(change.backdrops?.values() ?? [])];
  const scrimTracks = change.scrims.map(([element, role]): Track => ({
    element,
    duration,
    easing: backdrops.includes(element) ? resolveTiming(root, {}).easing : undefined,
    role,
    keyframes: enterOrExitKeyframes(role, { opacity: 0 }),
  }));
  const joined = joinLeftovers(root, change, [...effectTracks, ...scrimTracks], interruption);
  const levels = stackFrames(change, interruption);
  const tracks = [
    ...levelTracks(levels),
    ...(change.addTracks?.(joined, duration) ?? joined),
    ...liftOverOverlay(levels, interruption),
    ...strayProxyTracks(root, joined, levels, interruption),
  ];
  return change.linear ? tracks.map((track) => ({ ...track, easing: 'linear' })) : tracks;
}

/** Whether a leftover was taking its element out of sight, rather than leaving it to be covered. */
const isHidingExit = ({ role, layer, now }: InterruptedTrack): boolean =>
  role === 'old' && (layer === 'top' || 'opacity' in now);

/**
 * An exit that has proxies is a container transform. The container is drawn for a frame that is
 * otherwise at rest, so a frame that stayed frozen off to one side would miss it.
 */
const hasProxies = ({ fixture }: Track): boolean => !!fixture;

function joinLeftovers(
  root: Element,
  change: ScreenChange,
  tracks: Track[],
  interruption: Interruption,
): Track[] {
  // The frames are stacked afresh, so their old levels are dropped.
  const leftovers = interruption.leftovers.filter((track) => !isLevelTrack(track));
  const roles = rolesOf(change);

  // A screen that was on its way out of sight keeps its old tracks, and gets no new ones.
  const goingOutOfSight = [
    ...framesBelowTarget(change, interruption.leftovers),
    ...leftovers.filter(isHidingExit).map(({ element }) => element),
  ];
  const undisturbed = new Set(goingOutOfSight.filter((element) => roles.get(element) === 'old'));
  for (const element of undisturbed) roles.delete(element);
  const isRedirected = ({ element }: Track) => !undisturbed.has(element);

  return [
    ...leftovers.filter(({ element }) => undisturbed.has(element)),
    ...takeOver(
      tracks.filter(isRedirected),
      leftovers.filter(isRedirected),
      roles,
      resolveTiming(root, {}),
      hasProxies,
    ),
  ];
}

function rolesOf({ leaving, entering, scrims }: ScreenChange): Map<Element, Role> {
  const roles = new Map<Element, Role>(scrims);
  for (const frame of leaving) roles.set(frame, 'old');
  for (const frame of entering) roles.set(frame, 'new');
  return roles;
}
