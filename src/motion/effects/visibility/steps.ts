import type { Role, Scene } from '../../types.js';

/**
 * Whether an element belongs to the later of two steps: the one that appears when going forward,
 * and that disappears when going backward.
 */
export function isLaterStep(role: Role, { direction }: Scene): boolean {
  return role === (direction === 'forward' ? 'new' : 'old');
}
