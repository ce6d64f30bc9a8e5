// History under random use, on a site whose pages are fetched, redirected, slow, failing and posted to.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { cutOff, redirect, useSite } from '../../support/page-site.js';

/* global $, nav */
const site = useSite();

const DESTINATIONS = `
  <nav-graph tab route="/a/"><nav-destination route="/a/*path" fetch></nav-destination></nav-graph>
  <nav-graph tab route="/b/"><nav-destination route="/b/*path" fetch></nav-destination></nav-graph>
  <nav-destination route="/sheet" fetch presentation="sheet"></nav-destination>
  <nav-destination route="/local"><template><h1>/local</h1></template></nav-destination>
  <nav-destination route="/*path" fetch></nav-destination>`;
const PAGES = ['/a/', '/a/1', '/a/2/', '/b/', '/b/1', '/free', '/sheet', '/slow'];
const REDIRECTS = {
  '/a/2': '/a/2/',
  '/to-root': '/a/',
  '/to-other-tab': '/b/1',
  '/to-sheet': '/sheet',
  '/to-local': '/local',
  '/twice': '/to-root',
};

const url = fc.constantFrom(...PAGES, ...Object.keys(REDIRECTS), '/local', '/broken', '/private');
const move = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const command = fc.oneof(
  { weight: 5, arbitrary: move('navigate', url) },
  { weight: 2, arbitrary: move('post', fc.constantFrom(...PAGES, '/to-root', '')) },
  move('navigate', url, fc.constantFrom({ replace: true }, { singleTop: true }, { popUpTo: '*' })),
  move(
    'setStack',
    fc.array(fc.constantFrom('/a/', '/a/1', '/a/2', '/private'), { minLength: 1, maxLength: 3 }),
  ),
  move('selectTab', fc.constantFrom('/a', '/b')),
  move('back'),
  move('up'),
);
const round = fc.record({
  commands: fc.array(command, { minLength: 1, maxLength: 3 }),
  // With no pause the commands queue. With one, each may overtake a request that is under way.
  pause: fc.constantFrom(undefined, 0, 15),
  isSignedIn: fc.boolean(),
  then: fc.constantFrom(-1, -1, -1, -2, 1, 1, 'none', 'none', 'none', 'reload'),
});

/** Runs in the page. Each POST carries a number of its own. */
async function perform(commands, pause, firstNumber) {
  for (const [index, [name, ...args]] of commands.entries()) {
    const form = name === 'post' && nav.current.element && $('form');
    if (form) {
      form.number.value = firstNumber + index;
      form.to.value = args[0];
      form.requestSubmit();
    } else if (name !== 'post') {
      nav[name](...args);
    }
    if (typeof pause === 'number') await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Runs in the page. When only popped screens lie behind, the host passes a Back on to the page before. */
function stayInApp() {
  const staysInApp = (delta) => history.state.segue.index + delta >= 0;
  const go = history.go.bind(history);
  history.go = (delta) => staysInApp(delta) && go(delta);

  // The host prefers the Navigation API, where there is one.
  const { navigation } = window;
  if (!navigation) return;
  const traverseTo = navigation.traverseTo.bind(navigation);
  navigation.traverseTo = (key) => {
    const { index } = navigation.entries().find((entry) => entry.key === key);
    return staysInApp(index - navigation.currentEntry.index) ? traverseTo(key) : {};
  };
}

/** Runs in the page. A traversal that would leave the app, or find no record, is not made. */
function traverse(delta) {
  if (history.state.segue.index + delta > 0) history.go(delta);
  return new Promise((resolve) => {
    addEventListener('popstate', () => setTimeout(resolve), { once: true });
    setTimeout(resolve, 150);
  });
}

describe('history with fetched pages', () => {
  it('keeps the address, the stack and the page in agreement, and sends each POST once', async () => {
    const content = (path) => `<h1>${path}</h1>
      <form method="post" action="/site/post"><input type="hidden" name="number"><input type="hidden" name="to"></form>`;
    let isSignedIn = true;
    const routes = {
      ...Object.fromEntries(PAGES.map((path) => [path, content(path)])),
      ...Object.fromEntries(Object.entries(REDIRECTS).map(([from, to]) => [from, redirect(to)])),
      '/slow': () => sleep(30, content('/slow')),
      '/broken': cutOff,
      '/private': (context) => (isSignedIn ? content('/private') : redirect('/free')(context)),
      '/post'(context, { body }) {
        const to = new URLSearchParams(body).get('to');
        return to ? redirect(to)(context) : 'Invalid';
      },
    };
    await site.open('/a/', routes, { destinations: DESTINATIONS, script: `(${stayInApp})();` });
    const seen = new Set();

    async function check(what) {
      const { urls } = await site.answered();
      const top = urls.at(-1);
      const [heading, text] = await site.run(() => [
        $('h1')?.textContent,
        $('nav-page')?.textContent,
      ]);
      const context = `${JSON.stringify(what)} led to ${urls}, which shows "${text}"`;
      if (top === '/broken') assert.match(text, /did not load/, context);
      else if (text !== 'Invalid') assert.equal(heading, top, context);
      // A page beneath a sheet cannot follow a redirect, so that is an error too.
      const errors = await site.run(() => window.navErrors.splice(0).map(String));
      assert.deepEqual(
        errors.filter((error) => !/"\/(broken|private)" failed/.test(error)),
        [],
        context,
      );
      seen.add(top);
      return top;
    }

    const numRuns = Number(process.env.ROUNDS ?? 60);
    for (const [index, step] of fc.sample(round, { seed: 15, numRuns }).entries()) {
      ({ isSignedIn } = step);
      await site.run(perform, step.commands, step.pause ?? null, index * 3);
      const top = await check(step);
      if (step.then === 'reload' && top !== '/broken') await site.app.reload();
      if (typeof step.then === 'number') await site.run(traverse, step.then);
      await check(step.then);
    }

    const posts = site.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);
    assert.ok(posts.length >= 5, `Only ${posts.length} forms were sent.`);
    assert.deepEqual(posts, [...new Set(posts)]);
    assert.deepEqual(
      ['/a/2/', '/b/1', '/sheet', '/local', '/broken'].filter((path) => !seen.has(path)),
      [],
    );
  });
});
