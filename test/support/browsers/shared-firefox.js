// Firefox takes seconds to start, which is longer than many files' tests. So the files of one run
// take turns in one Firefox. Each page has a context of its own, with its own storage and cache.
import { once } from 'node:events';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './engines.js';

/** Starts Firefox for the processes that this one goes on to start. Gives a function that ends it. */
export async function startSharedFirefox() {
  const browser = await puppeteer.launch(launchOptions('firefox'));
  const exited = once(browser.process(), 'exit');
  process.env.FIREFOX_ENDPOINT = browser.wsEndpoint();
  // Firefox takes one connection at a time.
  await browser.disconnect();
  return async () => {
    browser.process().kill('SIGKILL');
    await exited;
  };
}

let isConnected = false;

/** Whether there is a shared Firefox, and this file has no page in it yet. */
export const isSharedFirefoxFree = () => Boolean(process.env.FIREFOX_ENDPOINT) && !isConnected;

/** A page in the shared Firefox. `close` leaves the browser for the next file. */
export async function openSharedFirefoxPage() {
  isConnected = true;
  const browser = await puppeteer.connect({
    browserWSEndpoint: process.env.FIREFOX_ENDPOINT,
    protocol: 'webDriverBiDi',
    networkEnabled: launchOptions('firefox').networkEnabled,
  });
  const context = await browser.createBrowserContext();
  async function close() {
    await context.close().finally(() => browser.disconnect());
    isConnected = false;
  }
  return { page: await context.newPage(), close };
}
