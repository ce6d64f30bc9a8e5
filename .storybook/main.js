import { flavorNames, themeVariables } from '../scripts/manifest/global-names.js';
import { readEffects } from '../scripts/manifest/read-effects.js';
import { readTransitionNames } from '../scripts/manifest/read-source.js';
import { readManifest, tagsOf } from '../scripts/manifest/read-manifest.js';
import { readTypes } from '../scripts/manifest/read-types.js';
import { segueBundlePlugin } from './examples/segue-bundle.js';
import { manualPlugin } from './manual/read-page.js';
import { writeManualEntries } from './manual/write-entries.js';

writeManualEntries();

/** Serves `virtual:api`: the tags, types, effects, transitions, flavours and tokens, read from the source. */
const apiPlugin = {
  name: 'segue-api',
  resolveId: (id) => (id === 'virtual:api' ? '\0api' : undefined),
  load(id) {
    if (id !== '\0api') return undefined;
    const values = {
      tags: tagsOf(readManifest()),
      types: readTypes(),
      effects: readEffects(),
      transitions: readTransitionNames(),
      flavors: flavorNames(),
      tokens: themeVariables(),
    };
    return Object.entries(values)
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
      .join('\n');
  },
};

/**
 * Marks the catalogue's files as having side effects. The `sideEffects` list in package.json has
 * only what is shipped, so the bundler would drop an import such as `import './motion-lab.js'`.
 */
const keepImportsPlugin = {
  name: 'segue-keep-imports',
  transform: (code, id) =>
    /\/(stories|\.storybook)\//.test(id) ? { code, map: null, moduleSideEffects: true } : null,
};

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: [
    './public',
    { from: '../demo/photos', to: '/photos' },
    { from: '../docs/media', to: '/media' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Overview' },
  features: {
    actions: false,
    backgrounds: false,
    experimentalSearchDocsHeadings: true,
    interactions: false,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
  },
  // Storybook aims every link in its frame at the window around it, and a host leaves such links to
  // the browser, so a press in an example would leave the catalogue. See also `links.js`.
  previewHead: (head) => head.replace(/<base target="_parent"\s*\/?>/, ''),
  viteFinal: (config) => ({
    ...config,
    plugins: [...config.plugins, apiPlugin, manualPlugin, segueBundlePlugin, keepImportsPlugin],
    // The CSS minifier rewrites `light-dark()` for older browsers, and `data-theme` then has no
    // effect.
    build: { ...config.build, cssMinify: false, chunkSizeWarningLimit: 2000 },
  }),
};
