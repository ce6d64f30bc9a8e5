import puppeteer from 'puppeteer-core';
import { launchOptions } from './browsers/engines.js';

/** A page in Chromium. `takeErrors()` gives what it has logged or thrown since the last call. */
export async function openChromium() {
  const browser = await puppeteer.launch(launchOptions('chromium'));
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error?.message ?? String(error)));
  page.on('console', (message) => {
    const { url = '' } = message.location();
    // The browser asks for an icon unbidden, and logs its absence as an error.
    if (message.type() !== 'error' || url.endsWith('/favicon.ico')) return;
    errors.push(`${message.text()} (${url})`);
  });
  return { page, takeErrors: () => errors.splice(0), close: () => browser.close() };
}
