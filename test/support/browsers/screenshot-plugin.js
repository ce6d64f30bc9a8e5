import { engine } from './engines.js';

/** Chromium can compress a picture less, which is quicker and leaves its pixels the same. */
const OPTIONS = { encoding: 'base64', ...(engine === 'chromium' && { optimizeForSpeed: true }) };

/** Answers `executeServerCommand('screenshot')` with the viewport, as a base64 PNG. */
export const screenshotPlugin = () => ({
  name: 'screenshot',
  executeCommand: ({ command, session }) =>
    command === 'screenshot' ? session.browser.getPage(session.id).screenshot(OPTIONS) : undefined,
});
