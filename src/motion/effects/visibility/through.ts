import type { Role } from '../../types.js';

/** The progress at which the old content has faded out, and the new content starts to fade in. */
const CROSSOVER_PROGRESS = 0.35;

/**
 * Keyframes for one side of a fade in which the old and the new content are never visible together.
 *
 * @param hiddenStyle Further values that an exit ends with, or that an entrance starts from.
 */
export function through(role: Role, hiddenStyle?: Keyframe): Keyframe[] {
  const crossover = { offset: CROSSOVER_PROGRESS, opacity: 0 };
  return role === 'old'
    ? [crossover, { offset: 1, opacity: 0, ...hiddenStyle }]
    : [{ offset: 0, opacity: 0, ...hiddenStyle }, crossover];
}
