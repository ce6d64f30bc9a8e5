// The dev server sends the source file by file, which can take longer than a navigation waits for
// lazy code. So a test that is not about loading loads all of that code first.
import { readdirSync } from 'node:fs';
import { inRepo } from '../../scripts/in-repo.js';

/** The URL of a module that has loaded every lazy feature by the time it has run. */
export const LOAD_FEATURES_URL = '/load-features.js';

/**
 * The `lazy.ts` files of the source. Each exports only features. That of colour is left out: a palette
 * waits for its code however long that takes, and it is a hundred modules.
 */
export const featureFiles = () =>
  readdirSync(inRepo('src'), { recursive: true })
    .map((path) => `/src/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('/lazy.ts') && !path.startsWith('/src/color/'));

const loadFeaturesScript = () => `
  const modules = await Promise.all(${JSON.stringify(featureFiles())}.map((url) => import(url)));
  await Promise.all(modules.flatMap(Object.values).map((feature) => feature.load()));`;

/** A dev server plugin that serves the module. */
export const loadFeaturesPlugin = {
  name: 'load-features',
  serve: ({ path }) => (path === LOAD_FEATURES_URL ? loadFeaturesScript() : undefined),
};

/** Loads every lazy feature into a page that runs Segue from its source. */
export const loadFeatures = (page) =>
  page.evaluate(async (url) => void (await import(url)), LOAD_FEATURES_URL);
