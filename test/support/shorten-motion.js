/** Runs in the page. Every transition still plays, in 70 ms. */
export function shortenMotion() {
  for (const length of ['short', 'medium', 'long']) {
    for (const step of [1, 2, 3, 4]) {
      document.documentElement.style.setProperty(
        `--md-sys-motion-duration-${length}${step}`,
        '70ms',
      );
    }
  }
}
