/** What a playback needs of the run that it belongs to. */
export interface PlayingRun {
  /** The playback that is in use, which may have taken another's place. */
  readonly playback: unknown;
  readonly playbackRate: number;
  readonly endSignal: AbortSignal;
  pause(): void;
  finish(): void;
  cancel(): void;
}

interface WatchedPlayback {
  readonly clock: Animation | undefined;
  readonly tracks: readonly { waits?: boolean }[];
}

/** Ends a run when its animations end, or when the page changes so that they cannot go on. */
export function watchForEnd(run: PlayingRun, playback: WatchedPlayback): void {
  const startWidth = innerWidth;

  function handleClockFinish(): void {
    // The event arrives a frame late, and the run may have been paused or sought since.
    if (playback.clock?.playState !== 'finished') return;
    const waitsAtEnd = run.playbackRate >= 0 && playback.tracks.some((track) => track.waits);
    if (waitsAtEnd) run.pause();
    else run.finish();
  }

  function handleClockCancel(): void {
    if (playback === run.playback) run.cancel();
  }

  /** A hidden tab gets no frames, so the clock's `finish` event would never arrive. */
  function handleVisibilityChange(): void {
    if (run.playbackRate !== 0) run.finish();
  }

  /**
   * At another width, everything that the run measured is somewhere else. A phone changes only the
   * height whenever its keyboard or its address bar comes or goes, so that ends nothing.
   */
  function handleResize(): void {
    if (innerWidth !== startWidth) run.finish();
  }

  const options = { signal: run.endSignal };
  playback.clock?.addEventListener('finish', handleClockFinish, options);
  playback.clock?.addEventListener('cancel', handleClockCancel, options);
  document.addEventListener('visibilitychange', handleVisibilityChange, options);
  addEventListener('resize', handleResize, options);
}
