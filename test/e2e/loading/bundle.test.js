import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { driveApp } from '../../support/app-driver.js';
import { openSite } from '../../support/site.js';

describe('the bundle', () => {
  const MARKUP = `<!doctype html><html lang="en"><title>App</title>
    <link rel="stylesheet" href="/themes/base.css">
    <nav-host>
      <nav-destination route="/about"><p id="about">About</p></nav-destination>
      <nav-destination route="/"><a id="home" href="#/about">Home</a></nav-destination>
    </nav-host>`;
  let site;
  before(async () => {
    buildIfStale();
    const built = readdirSync('dist/bundle').filter((name) => name.endsWith('.js'));
    const files = ['one', 'two'].flatMap((copy) =>
      built.map((name) => [`/${copy}/${name}`, readFileSync(`dist/bundle/${name}`, 'utf8')]),
    );
    site = await openSite({ pages: { '/app.html': MARKUP, ...Object.fromEntries(files) } });
  });
  after(() => site.close());

  it('is not needed for the start screen, alone, to show', async () => {
    await site.page.goto(`${site.origin}/app.html`);
    const shown = () =>
      [...document.querySelectorAll('[id]')]
        .filter((el) => el.checkVisibility())
        .map(({ id }) => id);
    assert.deepEqual(await site.page.evaluate(shown), ['home']);
  });

  it('loads twice on one page without an error, and either copy works with the tags', async () => {
    await site.page.goto(`${site.origin}/app.html`);
    const outcome = await site.page.evaluate(async () => {
      const errors = [];
      addEventListener('error', ({ message }) => errors.push(message));
      addEventListener('naverror', ({ error }) => errors.push(error.message));
      await import('/one/segue.js');
      const second = await import('/two/segue.js');
      second.registerTransition('mine', second.fade({ duration: 20 }));
      const host = document.querySelector('nav-host');
      host.transition = 'mine';
      await host.settled;
      const refusal = await host.nav.navigate('/nowhere').catch((error) => error);
      window.errors = errors;
      const link = document.querySelector('a');
      return [
        second.navOf(link) === host.nav,
        second.entryOf(link).url,
        refusal instanceof second.SegueError,
      ];
    });
    assert.deepEqual(outcome, [true, '/', true]);
    assert.deepEqual((await driveApp(site.page).click('#home')).urls, ['/', '/about']);
    assert.deepEqual(await site.page.evaluate(() => window.errors), []);
  });
});
