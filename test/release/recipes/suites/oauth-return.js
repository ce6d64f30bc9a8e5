import assert from 'node:assert/strict';
import { after, beforeEach, describe, it } from 'node:test';
import { CLIENT_ID, startProvider } from '../mock-provider.js';
import { useRecipe } from '../use-recipe.js';

const provider = await startProvider();

describe("the recipe for OAuth's return", () => {
  const app = useRecipe('oauth-return', {
    files: { '.env.local': `VITE_ISSUER=${provider.issuer}\nVITE_CLIENT_ID=${CLIENT_ID}` },
  });
  after(provider.stop);
  beforeEach(() => Object.assign(provider, { knowsUser: false, state: undefined, exchanges: 0 }));

  async function leaveForProvider() {
    await app.open();
    await app.tap('a.button');
    await app.settlesOn('/', '/sign-in');
    await app.tap('#sign-in');
  }

  /** The address of each record in the tab's history, without the app's origin. */
  async function readHistory() {
    const session = await app.page.createCDPSession();
    const { entries } = await session.send('Page.getNavigationHistory');
    return entries.slice(1).map(({ url }) => url.replace(app.url, '/'));
  }

  it('leaves only the app in history when the provider redirects at once', async () => {
    provider.knowsUser = true;
    await leaveForProvider();
    await app.settlesOn('/', '/account');
    await app.shows('h2', 'Hello, Ada');
    assert.deepEqual(await readHistory(), ['/', '/account']);
    assert.doesNotMatch(
      await app.read(() => JSON.stringify([sessionStorage, history.state])),
      /code=|verifier/,
    );

    await app.back();
    await app.settlesOn('/');
    await app.forward();
    await app.settlesOn('/', '/account');
    await app.tap('#sign-out');
    await app.settlesOn('/');
    await app.tap('a.button');
    await app.settlesOn('/', '/sign-in');
    assert.equal(provider.exchanges, 1);
  });

  it("returns to a deep link, and ignores a second callback from the provider's page", async () => {
    await app.open('/account?tab=trips');
    await app.tap('#sign-in');
    await app.tap('[value="allow"]');
    await app.settlesOn('/', '/account?tab=trips');
    const [providerPage, ...later] = await readHistory();
    assert.ok(providerPage.startsWith(provider.issuer));
    assert.deepEqual(later, ['/account?tab=trips']);

    await app.back();
    await app.tap('[value="allow"]');
    await app.settlesOn('/');
    await app.tap('a.button');
    await app.shows('h2', 'Hello, Ada');
    assert.equal(provider.exchanges, 1);
  });

  it('exchanges no code that comes with the wrong state', async () => {
    Object.assign(provider, { knowsUser: true, state: 'not-this-tab' });
    await leaveForProvider();
    await app.shows('#problem', 'not signed in');
    await app.settlesOn('/', '/sign-in');
    assert.deepEqual(await readHistory(), ['/', '/sign-in']);
    assert.equal(provider.exchanges, 0);
  });

  it('lets a user who has refused try again', async () => {
    await leaveForProvider();
    await app.tap('[value="deny"]');
    await app.shows('#problem', 'not signed in');
    await app.tap('#sign-in');
    await app.tap('[value="allow"]');
    await app.settlesOn('/', '/account');
  });
});
