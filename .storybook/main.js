import { globalAttributes } from '../scripts/manifest/editor-data.js';
import { readEffects } from '../scripts/manifest/read-effects.js';
import { readTransitionNames } from '../scripts/manifest/read-source.js';
import { readManifest, tagsOf } from '../scripts/manifest/read-manifest.js';

/** `virtual:api` is what the source says of itself, so that no list here is kept by hand. */
const api = {
  name: 'segue-api',
  resolveId: (id) => (id === 'virtual:api' ? '\0api' : undefined),
  load(id) {
    if (id !== '\0api') return undefined;
    const values = {
      tags: tagsOf(readManifest()),
      effects: readEffects(),
      transitions: readTransitionNames(),
      flavors: globalAttributes().find(({ name }) => name === 'data-flavor').values,
    };
    return Object.entries(values)
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
      .join('\n');
  },
};

/** The package's `sideEffects` speaks only of what it ships, and would drop a story's imports. */
const keepImports = {
  name: 'segue-keep-imports',
  transform: (code, id) =>
    /\/(stories|\.storybook)\//.test(id) ? { code, map: null, moduleSideEffects: true } : null,
};

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.mdx', '../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: ['./public', { from: '../demo/photos', to: '/photos' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Overview' },
  features: {
    actions: false,
    backgrounds: false,
    interactions: false,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
  },
  viteFinal: (config) => ({
    ...config,
    plugins: [...config.plugins, api, keepImports],
    // For older targets, `light-dark()` is rewritten in a way that `data-theme` cannot steer.
    build: { ...config.build, cssMinify: false, chunkSizeWarningLimit: 2000 },
  }),
};
