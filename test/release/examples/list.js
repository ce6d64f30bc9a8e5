import { existsSync, readdirSync } from 'node:fs';
import { inRepo } from '../../../scripts/in-repo.js';

/**
 * The examples that are the same app, and take the same test. `site` is the folder to serve. Each
 * line of `mistakes` that says "wrong" must fail to compile.
 */
export const APPS = {
  html: { site: '..' },
  lit: { site: 'public' },
  react: { site: 'dist', mistakes: 'Mistakes.tsx' },
  vue: { site: 'dist', mistakes: 'Mistakes.vue' },
  svelte: { site: 'dist', mistakes: 'Mistakes.svelte' },
  angular: { site: 'dist' },
  'react-router': { site: 'dist', isMotionOnly: true },
};

/** `common` is not an app. `two-pages` installs nothing, and has an end-to-end test of its own. */
const NOT_INSTALLED = ['common', 'two-pages'];

/** Every example that installs the package. */
export const names = readdirSync(inRepo('examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !NOT_INSTALLED.includes(entry.name))
  .map(({ name }) => name);

export const hasOwnTest = (name) => existsSync(inRepo(`test/release/examples/${name}.test.js`));

const picked = process.env.EXAMPLE?.trim().toLowerCase();
if (picked && !names.includes(picked)) {
  throw new Error(`EXAMPLE is "${picked}". Use one of: ${names.join(', ')}.`);
}

/** The examples to test: all of them, or the one that EXAMPLE names. */
export const chosen = picked ? [picked] : names;
