import type { Role } from '../../types.js';

/** The progress at which the old has faded out, and the new starts to fade in. */
const THRESHOLD = 0.35;

/** Fades through nothing, while going to or coming from `values`. */
export const through = (role: Role, values?: Keyframe): Keyframe[] => {
  const gone = { offset: THRESHOLD, opacity: 0 };
  const far = { offset: role === 'old' ? 1 : 0, opacity: 0, ...values };
  return role === 'old' ? [gone, far] : [far, gone];
};
