let rate = 1;
let frame;

function* animationsIn(root) {
  yield* root.getAnimations();
  for (const { shadowRoot } of root.querySelectorAll('*')) {
    if (shadowRoot) yield* animationsIn(shadowRoot);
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

/** Plays every animation of the page this many times more slowly. */
export function slowMotion(times) {
  if (rate === 1 / times) return;
  rate = 1 / times;
  cancelAnimationFrame(frame);
  applyRate();
}
