import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { engine } from './test/support/browsers/engines.js';
import { puppeteerLauncher } from './test/support/browsers/puppeteer-launcher.js';
import { screenshotPlugin } from './test/support/browsers/screenshot-plugin.js';
import { webkitLauncher } from './test/support/browsers/webkit-launcher.js';
import { removal } from './test/support/browsers/without.js';
import { cacheModules } from './test/support/cache-modules.js';
import { joinedModulesPlugin } from './test/support/joined-modules.js';
import { LOAD_FEATURES_URL, loadFeaturesPlugin } from './test/support/lazy-features.js';
import { serving } from './web-dev-server.config.mjs';

// A reset mouse rests in the corner. This covers that spot, so that it hovers no fixture there.
const MOUSE_REST = `html::after { content: ''; position: fixed; top: 0; left: 0; padding: 1px; z-index: calc(infinity) }`;

const isWatching = process.argv.includes('--watch');

export default {
  ...serving,
  files: 'test/browser/**/*.test.ts',
  middleware: isWatching ? [] : [cacheModules],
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
    ...(isWatching ? [] : [await joinedModulesPlugin('src')]),
    ...serving.plugins,
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    screenshotPlugin(),
    loadFeaturesPlugin,
  ],
};
