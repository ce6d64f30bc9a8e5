// Bootstrap finds its targets by id, listens for swipes of its own, and makes the page scroll smoothly.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { driveApp } from '../../support/app-driver.js';
import { collectErrors } from '../../support/collect-errors.js';
import { openSite, until } from '../../support/site.js';
import { NEEDS_TOUCH, usePhone } from '../../support/touch.js';

describe('an app that is built with Bootstrap', () => {
  let site, page, app, touch;

  before(async () => {
    site = await openSite({ built: true, middleware: [collectErrors] });
    page = site.page;
    app = driveApp(page);
    if (!NEEDS_TOUCH.skip) touch = await usePhone(page, { height: 915 });
  });
  after(() => site.close());
  beforeEach(() => app.open(`${site.origin}/test/e2e/libraries/bootstrap.html#/items/1`));
  afterEach(async () => assert.deepEqual(await page.evaluate(() => globalThis.errors), []));

  /** For each item on the stack, whether it has an element that matches. */
  const itemsHave = (selector) =>
    page.evaluate((own) => {
      const [, ...items] = document.querySelector('nav-host').nav.stack;
      return items.map(({ element }) => element.querySelector(own) !== null);
    }, selector);

  /** A point near the left edge of the window, at the height of an element. */
  const edgeBeside = (selector) =>
    page.evaluate((own) => {
      const { top, height } = document.querySelector(own).getBoundingClientRect();
      return [16, top + height / 2];
    }, selector);

  it('puts the page back where it was at once, although it scrolls smoothly', async () => {
    await app.click('nav-app-bar >>> [part~=up]');
    await page.evaluate(() => scrollTo({ top: 1300, behavior: 'instant' }));
    await app.click('.card');
    assert.equal(await page.evaluate(() => scrollY), 0);
    await page.evaluate(() => {
      const record = () => (globalThis.scrollOnReturn = scrollY);
      addEventListener('naventer', record, { once: true });
    });
    await app.go(-1);
    assert.deepEqual(await page.evaluate(() => [globalThis.scrollOnReturn, scrollY]), [1300, 1300]);
  });

  it('works the switch and the tabs of the screen that shows', async () => {
    await app.click('.related');
    await app.click('.form-check-label');
    const { urls } = await app.click('[href="#reviews"]');
    assert.deepEqual(urls, ['/', '/items/1', '/items/2']);
    assert.deepEqual(await itemsHave('#gift:checked'), [false, true]);
    assert.deepEqual(await itemsHave('#reviews.active'), [false, true]);
  });

  it('opens a dropdown in a sheet, whose item gives the result', async () => {
    await page.evaluate(() => {
      const { current } = document.querySelector('nav-host').nav;
      current.onResult('/basket', (delivery) => (globalThis.delivery = delivery));
    });
    await app.click('.buy');
    await app.click('.dropdown-toggle');
    const { urls } = await app.click('.dropdown-item');
    assert.deepEqual(urls, ['/', '/items/1']);
    assert.equal(await page.evaluate(() => globalThis.delivery), 'express');
  });

  it('leaves a drag from the edge to its range and its carousel', NEEDS_TOUCH, async () => {
    await touch.drag(await edgeBeside('.form-range'), [250, 0]);
    assert.ok((await page.evaluate(() => document.querySelector('.form-range').value)) > 50);

    await touch.drag(await edgeBeside('.carousel'), [250, 0]);
    await until(page, () => !!document.querySelector('.bg-success.active'));
    assert.deepEqual((await app.settled()).urls, ['/', '/items/1']);

    await touch.drag([16, 700], [250, 0]);
    await until(page, () => location.hash === '#/');
  });
});
