import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { minifyTemplates } from './scripts/minify-templates.js';
import { engine } from './test/support/browsers/engines.js';
import { puppeteerLauncher } from './test/support/browsers/puppeteer-launcher.js';
import { screenshotPlugin } from './test/support/browsers/screenshot-plugin.js';
import { webkitLauncher } from './test/support/browsers/webkit-launcher.js';
import { removal } from './test/support/browsers/without.js';
import { cacheModules } from './test/support/cache-modules.js';
import { LOAD_FEATURES_URL, loadFeaturesPlugin } from './test/support/lazy-features.js';
import { serving } from './web-dev-server.config.mjs';

// A reset mouse rests in the corner. This covers that spot, so that it hovers no fixture there.
const MOUSE_REST = `html::after { content: ''; position: fixed; top: 0; left: 0; padding: 1px; z-index: calc(infinity) }`;

/** The tests see the templates and styles as they ship, so a fault of the minifier fails them. */
const minifyTemplatesPlugin = {
  name: 'minify-templates',
  transform: ({ path, body }) =>
    path.startsWith('/src/') ? minifyTemplates(body, path) : undefined,
};

export default {
  ...serving,
  files: 'test/browser/**/*.test.ts',
  middleware: process.argv.includes('--watch') ? [] : [cacheModules],
  browsers: [engine === 'webkit' ? webkitLauncher() : puppeteerLauncher(engine)],
  testRunnerHtml: (framework) =>
    `<!doctype html><html><head><style>${MOUSE_REST}</style><script>${removal}</script></head><body><script type="module">await import('${LOAD_FEATURES_URL}'); await import('${framework}');</script></body></html>`,
  // Background tabs get no frames, so their animations never finish.
  concurrency: 1,
  browserStartTimeout: 90_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  plugins: [
    ...serving.plugins,
    minifyTemplatesPlugin,
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    screenshotPlugin(),
    loadFeaturesPlugin,
  ],
};
