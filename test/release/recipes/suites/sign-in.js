/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

describe('the recipe for sign-in', () => {
  let isServerDown = false;
  const app = useRecipe('sign-in', {
    middleware: (request, response, next) =>
      isServerDown && request.url === '/api/session' ? response.writeHead(503).end() : next(),
  });

  async function signIn(password) {
    await app.page.locator('[name="email"]').fill('ada@example.com');
    await app.page.locator('[name="password"]').fill(password);
    await app.tap('form button');
  }

  it('goes on to the private screen, leaves no form for Back, and locks it on signing out', async () => {
    await app.open();
    await app.tap('a.button');
    await app.settlesOn('/', '/sign-in');
    await signIn('wrong');
    await app.shows('form [role="alert"]', 'is wrong');
    await signIn('segue');
    await app.settlesOn('/', '/bookings');
    await app.shows('.page', 'signed in as ada@example.com');
    assert.equal(await app.read(() => document.querySelector('[type="password"]')), null);

    await app.back();
    await app.settlesOn('/');
    await app.forward();
    await app.settlesOn('/', '/bookings');

    await app.tap('[part~="action"]');
    await app.settlesOn('/');
    assert.doesNotMatch(await app.read(() => document.body.textContent), /ada@/);
    await app.forward();
    await app.settlesOn('/', '/sign-in');
  });

  it('remembers a deep link through a reload', async () => {
    await app.open('#/bookings');
    await app.settlesOn('/', '/sign-in');
    await app.page.reload();
    await app.settlesOn('/', '/sign-in');
    await signIn('segue');
    await app.settlesOn('/', '/bookings');
  });

  it('says so when the server is down, and keeps the private screen closed', async (test) => {
    isServerDown = true;
    test.after(() => (isServerDown = false));
    await app.open('#/bookings');
    await app.until(() =>
      probe.findAll('*').some((one) => /^The server could/.test(one.textContent)),
    );
    await app.settlesOn('/');
    assert.match(app.takeErrors(), /503/);
  });
});
