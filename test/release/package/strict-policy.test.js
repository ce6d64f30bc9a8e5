// The bundle under a strict Content-Security-Policy.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { after, before, describe, it } from 'node:test';
import { buildIfStale } from '../../../scripts/build-if-stale.js';
import { inRepo } from '../../../scripts/in-repo.js';
import { tagNames } from '../../../scripts/manifest/read-manifest.js';
import { readTransitionNames } from '../../../scripts/manifest/read-source.js';
import { driveApp } from '../../support/app-driver.js';
import { openChromium } from '../../support/open-chromium.js';
import { serveFolder } from '../../support/serve-folder.js';
import { until } from '../../support/site.js';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "require-trusted-types-for 'script'",
  'trusted-types lit-html segue',
];

let browser;
before(async () => {
  buildIfStale();
  browser = await openChromium();
});
after(() => browser.close());

/** Opens an app that has every tag, and gives what the browser logged while `use` ran. */
async function errorsUnder(policy, use) {
  const headers = { 'content-security-policy': policy.join('; ') };
  const { url, stop } = await serveFolder(inRepo(''), { headers });
  try {
    await browser.page.goto(`${url}test/release/package/strict-app/`);
    const devtools = await browser.page.createCDPSession();
    await devtools.send('Animation.setPlaybackRate', { playbackRate: 8 });
    await use(browser.page);
    return browser.takeErrors();
  } finally {
    // The page may still be prefetching, and its failures would count against the next one.
    await browser.page.goto('about:blank');
    browser.takeErrors();
    stop();
  }
}

describe('under a strict policy with Trusted Types', () => {
  it('navigates, moves and finds a palette, with every tag and no violation', async () => {
    // An app with no server pages needs no policy of Segue's own.
    const policy = POLICY.map((directive) => directive.replace(' segue', ''));
    const errors = await errorsUnder(policy, async (page) => {
      const app = driveApp(page);
      await app.settled();
      assert.deepEqual((await app.click('container-transform[route]')).urls, ['/', '/places/fig']);
      const isAbsent = (tag) => !document.querySelector(`${tag}:defined`);
      // Server pages have a site of their own, below.
      for (const tag of tagNames().filter((name) => name !== 'nav-page'))
        assert.equal(await page.evaluate(isAbsent, tag), false, tag);

      const colors = await page.$$eval('palette-scope', (scopes) =>
        Promise.all(scopes.map((scope) => scope.ready.then(() => scope.palette?.vibrant?.hex))),
      );
      assert.deepEqual(
        colors.map((hex) => /^#/.test(hex)),
        [true, true],
      );

      await app.press('fab-morph');
      assert.ok(await page.$eval('reveal-panel', (panel) => panel.open));
      await page.$eval('reveal-panel', (panel) => panel.hide());
      await page.$eval('container-transform:not([route])', (card) => card.show());
      assert.equal((await app.click('a[href$=photo]')).urls.length, 3);
      await app.go(-1);
      assert.equal((await app.click('[data-route="/sheet"]')).urls.at(-1), '/sheet');
      await app.go(-1);
      await app.go(-1);

      await app.press('#create');
      await app.press('#create >>> [role=menuitem]');
      const show = (snackbar) => snackbar.show('Deleted', { action: 'Undo', duration: 50 });
      assert.deepEqual(await page.$eval('nav-snackbar', show), { ok: false });

      const shown = await page.$eval('motion-scene', async (scene) => {
        scene.scene = 'second';
        await scene.updateComplete;
        await new Promise(requestAnimationFrame);
        await scene.run?.finished;
        return scene.textContent.trim();
      });
      assert.equal(shown, 'Second');

      for (const player of ['live', 'view-transition']) {
        const play = async (host, player, names) => {
          host.player = player;
          for (const transition of names) {
            await host.nav.navigate('/places/fig', { transition });
            await host.settled;
            await host.nav.back({ transition: 'none' });
            await host.settled;
          }
        };
        await page.$eval('nav-host', play, player, readTransitionNames());
      }
    });
    assert.deepEqual(errors, []);
  });

  const without = (name) => POLICY.filter((directive) => !directive.startsWith(name));

  it('needs blob: in img-src, to find the palette of an SVG that is given as a Blob', async () => {
    const extract = async () => {
      const { extractPalette } = await import('/dist/bundle/segue.js');
      await extractPalette(await (await fetch('/demo/icon.svg')).blob()).catch(console.error);
    };
    const use = (page) => page.evaluate(extract);
    assert.match((await errorsUnder(POLICY, use)).join(), /blob:/);
    assert.deepEqual(await errorsUnder([...without('img-src'), "img-src 'self' blob:"], use), []);
  });

  it("needs Lit's policy to be allowed", async () => {
    const errors = await errorsUnder(
      [...without('trusted-types'), 'trusted-types other'],
      () => {},
    );
    assert.match(errors.join(), /lit-html/);
  });

  it('without connect-src still finds a palette, though the browser logs a refused fetch', async () => {
    const errors = await errorsUnder(without('connect-src'), async (page) => {
      const hex = (scope) => scope.ready.then(() => scope.palette.dominant.hex);
      assert.match(await page.$eval('palette-scope', hex), /^#/);
    });
    assert.match(errors.join(), /connect/i);
  });
});

describe('fetched pages under a strict policy', () => {
  const layout = (content, nonce) => `<!doctype html><html lang="en"><title>Strict</title>
    <link rel="stylesheet" href="/themes/base.css" nonce="${nonce}">
    <script type="module" src="/dist/bundle/autoload.js" nonce="${nonce}"></script>
    <nav-host base="/site" transition="none">
      <nav-destination route="/*path" fetch></nav-destination>
      <nav-page>${content}</nav-page>
    </nav-host>`;
  const PAGES = {
    '/site/': () => '<a href="/site/second">Second</a>',
    '/site/second': (nonce) => `
      <link rel="stylesheet" href="page.css" nonce="${nonce}">
      <script type="module" src="own.js" nonce="${nonce}"></script>
      <script type="module" src="injected.js"></script>
      <script>window.ran.push('inline')</script>
      <p><span><template shadowrootmode="open">Shadow</template></span></p>
      <form method="post"><input name="note" aria-label="Note"><button>Send</button></form>`,
  };
  const FILES = {
    '/site/page.css': 'p { color: rgb(1, 2, 3) }',
    '/site/own.js': "(window.ran ??= []).push('own')",
    '/site/injected.js': "(window.ran ??= []).push('injected')",
  };

  /** Follows a link and sends a form, with a new nonce for each response. */
  async function visitUnder(policyFor) {
    function answer(path) {
      if (FILES[path]) return { type: path.slice(path.indexOf('.')), body: FILES[path] };
      const nonce = randomUUID();
      const headers = { 'content-security-policy': policyFor(nonce).join('; ') };
      return PAGES[path] && { type: '.html', body: layout(PAGES[path](nonce), nonce), headers };
    }
    const { url, stop } = await serveFolder(inRepo(''), { answer });
    const { page } = browser;
    const app = driveApp(page);
    const chunks = [];
    const noteChunk = (request) => request.url().includes('/dist/') && chunks.push(request.url());
    page.on('request', noteChunk);
    try {
      await page.goto(`${url}site/`);
      await app.settled();
      await app.click('a');
      // Until the code for forms has run, the browser would send the form itself.
      await page.evaluate(
        async (urls) => void (await Promise.all(urls.map((one) => import(one)))),
        chunks,
      );
      await page.evaluate(() => addEventListener('navrender', () => (window.wasRedrawn = true)));
      await app.press('button');
      await until(page, () => window.wasRedrawn);
      const shown = await page.evaluate(() => ({
        ran: window.ran,
        color: getComputedStyle(document.querySelector('p')).color,
        shadow: document.querySelector('span').shadowRoot?.textContent,
      }));
      const errors = browser.takeErrors().filter((text) => !text.includes('runs no inline script'));
      return { ...shown, errors };
    } finally {
      page.off('request', noteChunk);
      await page.goto('about:blank');
      browser.takeErrors();
      stop();
    }
  }
  const WHOLE = { color: 'rgb(1, 2, 3)', shadow: 'Shadow', errors: [] };

  it('get their styles, module scripts and shadow roots, and send forms, with no violation', async () => {
    assert.deepEqual(await visitUnder(() => POLICY), { ...WHOLE, ran: ['own', 'injected'] });
  });

  it("run only the scripts that have their own response's nonce, under strict-dynamic", async () => {
    const policyFor = (nonce) => [
      ...POLICY.filter((directive) => !/^(script|style)-src/.test(directive)),
      `script-src 'nonce-${nonce}' 'strict-dynamic'`,
      `style-src 'nonce-${nonce}'`,
    ];
    assert.deepEqual(await visitUnder(policyFor), { ...WHOLE, ran: ['own'] });
  });
});
