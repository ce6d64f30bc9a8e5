import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './engines.js';

/** A @web/test-runner launcher for Chromium or Firefox. */
export function puppeteerLauncher(engine) {
  const launcher = chromeLauncher({ puppeteer, launchOptions: launchOptions(engine) });
  if (engine !== 'firefox') return launcher;

  // Once a test has tabbed out of the page, Firefox lets no key press a button in that tab again.
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const page = launcher.getPage(id);
    const result = await stopSession(id);
    launcher.inactivePages.length = 0;
    await page.close();
    return result;
  };
  return launcher;
}
