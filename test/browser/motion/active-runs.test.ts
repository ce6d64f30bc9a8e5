import { expect } from '@open-wc/testing';
import { changeBounds, transition } from '../../../src/motion/index.js';
import { $, at, box, list, tidy } from '../../support/motion.js';

/** Wraps a run so that it has only the members that released copies of the package are known to have. */
function asSeenByAnotherCopy(run) {
  const { playback } = run;
  const sharedPlayback = {
    tracks: playback.tracks,
    time: playback.time,
    set: (time, rate) => playback.set(time, rate),
    leftovers: () => playback.leftovers(),
    mount: () => playback.mount(),
    unmount: () => playback.unmount(),
  };
  return {
    get playback() {
      return run.playback && sharedPlayback;
    },
    progress: run.progress,
    finished: run.finished,
    seek: (progress) => run.seek(progress),
    cancel: () => run.cancel(),
    end: (outcome, isInterrupted) => run.end(outcome, isInterrupted),
  };
}

describe('a run of another copy of the package', () => {
  afterEach(tidy);

  it('is interrupted from where it is, through the shared members alone', async () => {
    const root = list('abc');
    const effect = changeBounds({ easing: 'linear' });
    const first = at(
      transition(root, () => root.append($('a')), effect),
      0.5,
    );
    const registry = globalThis[Symbol.for('segue.scene-runs')];
    const foreignRun = asSeenByAnotherCopy(first);
    registry.delete(first);
    registry.set(foreignRun, root);

    try {
      const second = transition(root, async () => root.prepend($('a')), effect);
      second.pause();
      await second.ready;
      expect(await first.finished).to.equal('cancelled');
      expect(box($('a')).top).to.be.closeTo(40, 1);
    } finally {
      registry.delete(foreignRun);
    }
  });
});
