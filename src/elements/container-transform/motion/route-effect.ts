import { containerTransform } from '../../../motion/container-transform/index.js';
import type { Effect } from '../../../motion/types.js';
import { findFromElement, readOptions, type OptionsTag } from '../read-options.js';

/** The effect for following a tag's route, or `undefined` if the tag sets no options for it. */
export function routeEffect(tag: OptionsTag): Effect | undefined {
  const options = readOptions(tag);
  if (Object.keys(options).length === 0) return undefined;
  return containerTransform({ ...options, from: findFromElement(tag, options.from) });
}
