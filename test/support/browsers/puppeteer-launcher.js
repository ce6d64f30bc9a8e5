import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './engines.js';

/**
 * In Firefox, Puppeteer's reset lets go of the buttons and leaves the pointer where it is. It would
 * then hover whatever the next test puts there, at a moment of the browser's choosing.
 */
async function createFirefoxPage({ context }) {
  const page = await context.newPage();
  const { mouse } = page;
  const release = mouse.reset.bind(mouse);
  mouse.reset = async () => {
    await release();
    // The driver now takes the pointer to be in the corner, and would skip a move straight there.
    await mouse.move(1, 1);
    await mouse.move(0, 0);
  };
  return page;
}

/** A @web/test-runner launcher for Chromium or Firefox. */
export function puppeteerLauncher(engine) {
  const isFirefox = engine === 'firefox';
  const launcher = chromeLauncher({
    puppeteer,
    launchOptions: launchOptions(engine),
    createPage: isFirefox ? createFirefoxPage : undefined,
  });

  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const page = launcher.getPage(id);
    await page.mouse.reset();
    const result = await stopSession(id);
    if (isFirefox) {
      // Once a test has tabbed out of the page, Firefox lets no key press a button in that tab again.
      launcher.inactivePages.length = 0;
      await page.close();
    }
    return result;
  };
  return launcher;
}
