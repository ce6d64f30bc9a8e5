import type { Track } from '../types.js';
import { Playback } from './playback.js';
import { MotionRun, type Run } from './run.js';

/** Plays tracks that were made without an effect, and returns their run. */
export function playTracks(tracks: Track[], cancelSignal?: AbortSignal): Run {
  const run = new MotionRun(cancelSignal);
  run.start(new Playback(tracks));
  return run;
}
