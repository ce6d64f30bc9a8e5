let rate = 1;
let frame;

function* animationsIn(root) {
  yield* root.getAnimations();
  for (const { shadowRoot, contentDocument } of root.querySelectorAll('*')) {
    const inner = shadowRoot ?? contentDocument;
    if (inner) yield* animationsIn(inner);
  }
}

// A run resets the rate of its animations when it seeks or reverses, so this repeats on every
// frame.
function applyRate() {
  for (const animation of animationsIn(document)) {
    const { playState, playbackRate } = animation;
    if (playState !== 'running' || Math.abs(playbackRate) === rate) continue;
    animation.playbackRate = Math.sign(playbackRate) * rate;
  }
  if (rate !== 1) frame = requestAnimationFrame(applyRate);
}

/** Plays every animation of the page, and of the frames in it, this many times more slowly. */
export function slowMotion(times) {
  if (rate === 1 / times) return;
  rate = 1 / times;
  cancelAnimationFrame(frame);
  applyRate();
}
