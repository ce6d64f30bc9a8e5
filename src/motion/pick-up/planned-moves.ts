import { tryOrReport } from '../../support/segue-error.js';
import { prepareEffectTracks } from '../screen-change/effect-tracks.js';
import { readInterruption } from '../screen-change/interruption.js';
import { proxiedMoves, type ProxiedMove } from '../screen-change/proxied-moves.js';
import type { ScreenChange } from '../screen-change/types.js';
import { groupBy } from '../run/tracks.js';
import type { Track } from '../types.js';

/** A flight or a container transform, with the tracks that would play it. */
export interface PlannedMove extends ProxiedMove {
  readonly tracks: readonly Track[];
}

/**
 * The flights and the container that a change would play if it began now. The rest of its
 * transition is left out, since that is made for a screen which is at rest.
 */
export function planMoves(root: Element, change: ScreenChange): PlannedMove[] {
  const makeTracks = () => prepareEffectTracks(root, change, readInterruption(change))();
  const allTracks = tryOrReport(makeTracks, change.onError) ?? [];
  return [...groupBy(allTracks, ({ fixture }) => fixture)].flatMap(([fixture, tracks]) => {
    const move = fixture && proxiedMoves.get(fixture);
    return move ? { ...move, tracks } : [];
  });
}
