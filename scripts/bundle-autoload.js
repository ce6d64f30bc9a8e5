// Bundles autoload.js, and the chunks that it fetches into a folder beside it.
import { basename, dirname } from 'node:path';
import { bundle } from './bundle.js';
import { inRepo } from './in-repo.js';

/** The parts of the motion engine that nearly every lazy tag and feature builds on. */
const MOTION_BASICS =
  /[/\\]motion[/\\](run|dom|easing|geometry|effects)[/\\]|z-levels|element-change/;

/** Every tag's entry is a `define.js`, so its chunk takes the name of its folder. */
const nameOf = ({ name, facadeModuleId }) =>
  name === 'define' ? basename(dirname(facadeModuleId)) : name;

const GROUPS = [
  // All that the entry needs at once stays in it, whoever else needs it too.
  { name: 'autoload', tags: ['$initial'] },
  // Left alone, these end up in over a dozen tiny chunks, and each costs a request.
  { name: 'motion-basics', test: MOTION_BASICS, minShareCount: 2 },
];

export const bundleAutoload = (output) =>
  bundle(
    { input: { autoload: inRepo('dist/autoload/index.js') } },
    {
      ...output,
      chunkFileNames: (chunk) => `autoload/${nameOf(chunk)}-[hash].js`,
      codeSplitting: { groups: GROUPS },
    },
  );
