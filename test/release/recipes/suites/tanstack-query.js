/* global probe */
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

describe('the recipe for TanStack Query', () => {
  let requests, isServerDown;
  const app = useRecipe('tanstack-query', {
    middleware(request, response, next) {
      if (!request.url.startsWith('/api/')) return next();
      requests.push(`${request.method} ${request.url}`);
      return isServerDown ? response.writeHead(503).end() : next();
    },
  });
  const CARD = '[route="/places/stream"]';

  beforeEach(async () => {
    requests = [];
    isServerDown = false;
    await app.open();
    await app.settlesOn('/');
  });

  it('fetches a screen once, and then opens it from the cache', async () => {
    await app.tap(CARD);
    await app.settlesOn('/', '/places/stream');
    await app.back();
    await app.settlesOn('/');
    await app.tap(CARD);
    await app.settlesOn('/', '/places/stream');
    await app.shows('[part~="title"]', 'The stream');
    assert.deepEqual(requests, ['GET /api/places', 'GET /api/places/stream']);
  });

  it('updates the covered list after a change', async () => {
    await app.tap(CARD);
    await app.settlesOn('/', '/places/stream');
    await app.tap('.button');
    await app.shows('.button', 'Remove from saved');
    await app.until((card) => document.querySelector(`${card} small`), CARD);
    await app.back();
    await app.shows(CARD, 'Saved');
  });

  it('offers to try again when the server fails, or the phone is offline', async () => {
    isServerDown = true;
    await app.tap(CARD);
    await app.settlesOn('/', '/places/stream');
    await app.shows('.failure', 'could not be loaded');
    assert.deepEqual(requests, ['GET /api/places', 'GET /api/places/stream']);
    isServerDown = false;
    await app.tap('.failure button');
    await app.shows('[part~="title"]', 'The stream');
    await app.until(() => probe.find('.page .button'));
    assert.match(app.takeErrors(), /503/);

    await app.back();
    await app.settlesOn('/');
    await app.page.setOfflineMode(true);
    await app.tap('[route="/places/aitzgorri"]');
    await app.shows('.failure', 'could not be loaded');
    assert.match(app.takeErrors(), /DISCONNECTED/);
  });
});
