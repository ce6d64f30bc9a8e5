// The browser's own Back and Forward buttons. Unlike `history.back()`, they skip the records of a
// page that has pushed one without user activation. Puppeteer's `evaluate()` grants activation and
// so hides that: between two presses, read the page only with `read()` and `until()` from here.
import { engine } from './browsers/engines.js';
import { until } from './site.js';

/** Options for a suite of `node:test` that needs the buttons. */
export const NEEDS_BUTTONS = {
  skip: engine !== 'chromium' && "only Chromium's own buttons can be pressed",
};

export async function useBrowserButtons(page) {
  const session = await page.createCDPSession();

  /** A mouse's side buttons navigate on release. A press would count as activation. */
  const release = (button) =>
    session.send('Input.dispatchMouseEvent', { type: 'mouseReleased', button, x: 1, y: 1 });

  /** Runs a function in the page without giving the page user activation. */
  async function read(script, ...args) {
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
      expression: `(${script})(...${JSON.stringify(args)})`,
      userGesture: false,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
    return result.value;
  }

  return {
    back: () => release('back'),
    forward: () => release('forward'),
    read,
    until: (check, ...args) => until({ evaluate: read }, check, ...args),
  };
}
