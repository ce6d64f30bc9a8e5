import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { openSite, until } from '../support/site.js';

// The docs' example of a whole layout, with its styles in a file, as a strict policy demands.
const page = readFileSync('docs/tags/nav-app-bar.md', 'utf8');
const [, css, markup] = /## Lay out the page.*?<style>(.*?)<\/style>(.*?)```/s.exec(page);
const POLICY = "default-src 'self'; connect-src *; require-trusted-types-for 'script'";
const pages = {
  '/bars.html': `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <link rel="stylesheet" href="/bars.css"><script type="module" src="/bars.js"></script>${markup}`,
  '/bars.js': `import 'segue-elements/nav-bar.js';
    import 'segue-elements/nav-app-bar.js';
    import 'segue-elements/nav-host.js';
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    window.host = document.querySelector('nav-host');
    window.part = (tag, name) => document.querySelector(tag).shadowRoot.querySelector('[part~=' + name + ']');`,
};

async function serveStyles(context, next) {
  if (context.path !== '/bars.css') return next();
  context.type = 'css';
  context.body = css;
}

let site;
before(async () => {
  site = await openSite({ pages, middleware: [serveStyles] });
});
after(() => site.close());

/** Waits until the address, the depth, the title and the Up button are as given. */
const shows = (...expected) =>
  until(
    site.page,
    async (expected) => {
      const { host, part } = window;
      await host.settled;
      const title = part('nav-app-bar', 'title').textContent.trim();
      const seen = [location.hash, host.nav.stack.length, title, !!part('nav-app-bar', 'up')];
      if (String(seen) !== String(expected)) throw new Error(`The page shows ${seen}.`);
      return !window.isStale;
    },
    expected,
  );

const run = (action) => site.page.evaluate(action);

test('the bars follow a reload, a veto and the browser’s Back, under a strict policy', async () => {
  await site.page.goto(`${site.origin}/bars.html#/places`);
  await shows('#/places', 1, 'Places', false);
  await run(() => window.host.nav.navigate('/places/7'));
  await run(() => window.host.nav.navigate('/places/8'));
  await shows('#/places/8', 3, 'Place 8', true);

  await run(() => {
    // The mark tells the old document from the reloaded one.
    window.isStale = true;
    setTimeout(() => location.reload());
  });
  await shows('#/places/8', 3, 'Place 8', true);

  await run(() => {
    window.asked = 0;
    window.allow = window.host.nav.current.beforeLeave(() => {
      window.asked++;
      return false;
    });
    window.part('nav-app-bar', 'up').click();
    history.back();
  });
  await until(site.page, () => window.asked === 2);
  await shows('#/places/8', 3, 'Place 8', true);

  await run(() => {
    window.allow();
    window.part('nav-app-bar', 'up').click();
  });
  await shows('#/places/7', 2, 'Place 7', true);
  await run(() => window.part('nav-bar', 'current').nextElementSibling.click());
  await shows('#/search', 1, 'Search', false);
  await run(() => history.back());
  await shows('#/places/7', 2, 'Place 7', true);

  assert.equal(await run(() => window.part('nav-bar', 'current').textContent.trim()), 'Places');
  assert.deepEqual(await run(() => window.violations), []);
});
