import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { openChromium } from '../../support/open-chromium.js';
import { serveFolder } from '../../support/serve-folder.js';
import { readPage } from '../docs/read-pages.js';
import { installFromGit, installFromTarball } from './projects.js';

/** Does as the README says: saves its example in the project that installed Segue, and serves that. */
async function runReadme(packageFolder) {
  const { code } = readPage('README.md').blocks.find(({ language }) => language === 'html');
  const answer = (path) => (path === '/' ? { type: '.html', body: code } : undefined);
  const { url, stop } = await serveFolder(join(packageFolder, '../..'), { answer });
  const { page, takeErrors, close } = await openChromium();
  try {
    const app = driveApp(page, { autoloads: true });
    // The page prefetches the code of its transitions meanwhile.
    await page.goto(url, { waitUntil: 'networkidle0' });
    await app.settled();
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (keyframes, options) {
        window.hasClipped ||= JSON.stringify(keyframes).includes('clipPath');
        return animate.call(this, keyframes, options);
      };
    });
    const { urls, title } = await app.click('container-transform');
    assert.deepEqual([urls, title], [['/', '/places/7'], 'Place 7']);
    assert.ok(await page.evaluate(() => window.hasClipped), 'The card did not grow.');
    assert.deepEqual((await app.reload()).urls, ['/', '/places/7']);
    assert.deepEqual((await app.go(-1)).urls, ['/']);
    assert.deepEqual(takeErrors(), []);
  } finally {
    await close().finally(stop);
  }
}

describe("the README's example", () => {
  it('runs when installed from the tarball', async () => runReadme(await installFromTarball()));

  it('runs when installed from a git URL', async () => runReadme(await installFromGit()));
});
