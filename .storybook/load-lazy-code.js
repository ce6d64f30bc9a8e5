const lazyModules = import.meta.glob('../src/**/lazy.ts', { eager: true });

/**
 * Loads all of Segue's lazy code. An app would rather skip an animation than wait for its code, but
 * here the animation is the subject: on a slow connection, the motion lab would have nothing to
 * plot.
 */
export async function loadLazyCode() {
  const features = Object.values(lazyModules).flatMap((module) => Object.values(module));
  await Promise.all(features.map((feature) => feature.load().catch(console.error)));
}
