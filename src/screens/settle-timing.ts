/** The timing of a pane or sheet that changes size, from the motion tokens. */
export function settleTiming(element: Element): { duration: number; easing: string } {
  const token = (name: string) =>
    getComputedStyle(element).getPropertyValue(`--md-sys-motion-${name}`).trim();
  const [, amount = 300, unit] = /^([\d.]+)(m?s)$/.exec(token('duration-medium2')) ?? [];
  const easing = token('easing-standard');
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return {
    duration: isStill ? 0 : Number(amount) * (unit === 's' ? 1000 : 1),
    easing: CSS.supports('transition-timing-function', easing) ? easing : 'cubic-bezier(.2,0,0,1)',
  };
}
