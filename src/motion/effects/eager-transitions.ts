import { containerTransform } from '../container-transform/container-transform.js';
import { resolveTransition, type ResolvedTransition } from './registry.js';

/**
 * Looks up a name for `effectOf`, for a caller that cannot wait for code to load: `<motion-scene>`
 * is never told of a change in advance. Importing this file brings in the container transform.
 */
export function resolveTransitionEagerly(name: string): ResolvedTransition {
  const transition = resolveTransition(name);
  return transition === 'container-transform' ? containerTransform() : transition;
}
