import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { openSite, serve, until } from '../../support/site.js';

const FILES = {
  small: 'test/support/images/indexed.png',
  large: 'demo/photos/fig.jpg',
  vector: 'test/support/images/flag.svg',
};
const PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/setup.js"></script>`;
const SETUP = `
  import 'segue-elements/palette-scope.js';
  import 'segue-elements/tinted-icon.js';
  window.errors = [];
  console.error = (error) => errors.push(error.code + ': ' + error.message);`;

/** Runs in the page: puts an image in a scope, and tells what came of it. */
async function show(attributes) {
  const image = Object.assign(new Image(), attributes);
  const scope = document.createElement('palette-scope');
  scope.style.setProperty('--segue-accent', 'rgb(1, 2, 3)');
  scope.append(image);
  document.body.replaceChildren(scope);
  const palette = await scope.ready;
  return {
    hasPalette: !!palette?.swatches.length,
    isFallback: getComputedStyle(scope).getPropertyValue('--segue-accent') === 'rgb(1, 2, 3)',
    isShown: image.naturalWidth > 0,
    crossOrigin: image.crossOrigin,
    errors: window.errors.splice(0),
  };
}

describe('images from another origin', () => {
  let site, host;
  const cookies = [];

  /** Serves /<policy>/<file>, where the policy says which CORS headers go with it. */
  function images(context, next) {
    const [, policy, name] = context.path.split('/');
    if (!FILES[name]) return next();
    if (policy === 'open') context.set('Access-Control-Allow-Origin', '*');
    if (policy === 'private') {
      context.set({
        'Access-Control-Allow-Origin': site.origin,
        'Access-Control-Allow-Credentials': 'true',
      });
      cookies.push(context.get('cookie'));
    }
    context.set('Cache-Control', 'no-store');
    context.type = FILES[name].split('.').pop();
    context.body = readFileSync(FILES[name]);
  }

  function ownPages(context, next) {
    if (context.path === '/moved') return context.redirect(`${host.origin}/open/small`);
    if (context.path === '/strict') {
      context.set(
        'Content-Security-Policy',
        "default-src 'self'; img-src 'self' data:; connect-src 'none'; require-trusted-types-for 'script'",
      );
    }
    return next();
  }

  async function open(path) {
    await site.page.goto(site.origin + path);
    await until(site.page, () => !!window.errors);
  }

  before(async () => {
    host = await serve({ middleware: [images] });
    site = await openSite({
      pages: { '/page': PAGE, '/strict': PAGE, '/setup.js': SETUP },
      middleware: [ownPages],
    });
    await open('/page');
  });
  after(() => Promise.all([site.close(), host.stop()]));

  const TINTED = {
    hasPalette: true,
    isFallback: false,
    isShown: true,
    crossOrigin: null,
    errors: [],
  };

  for (const name of Object.keys(FILES)) {
    it(`a ${name} one without CORS still shows, with the fallback and one error`, async () => {
      const { errors, ...state } = await site.page.evaluate(show, {
        src: `${host.origin}/closed/${name}`,
      });
      assert.deepEqual(state, {
        hasPalette: false,
        isFallback: true,
        isShown: true,
        crossOrigin: null,
      });
      assert.equal(errors.length, 1);
      assert.match(errors[0], /^image-cross-origin: .*Access-Control-Allow-Origin/);
    });

    it(`a ${name} one with CORS is read, and keeps its own crossorigin setting`, async () => {
      for (const crossOrigin of [null, 'anonymous']) {
        const src = `${host.origin}/open/${name}?${crossOrigin}`;
        assert.deepEqual(await site.page.evaluate(show, { crossOrigin, src }), {
          ...TINTED,
          crossOrigin,
        });
      }
    });
  }

  it('sends cookies only for an image that asks for credentials', async () => {
    await site.page.evaluate(() => void (document.cookie = 'session=1'));
    for (const [crossOrigin, cookie] of [
      ['use-credentials', 'session=1'],
      ['anonymous', ''],
    ]) {
      const src = `${host.origin}/private/large?${crossOrigin}`;
      assert.deepEqual(await site.page.evaluate(show, { crossOrigin, src }), {
        ...TINTED,
        crossOrigin,
      });
      assert.deepEqual(new Set(cookies.splice(0)), new Set([cookie]));
    }
  });

  it('blames CORS when that is why an image with crossorigin is broken', async () => {
    const src = `${host.origin}/closed/small?asked`;
    const { errors } = await site.page.evaluate(show, { crossOrigin: 'anonymous', src });
    assert.match(errors.join(), /^image-cross-origin/);
  });

  it('follows a redirect to an origin that allows it', async () => {
    assert.deepEqual(await site.page.evaluate(show, { src: '/moved' }), TINTED);
  });

  it('refuses a canvas that such an image has tainted', async () => {
    const code = await site.page.evaluate(async (src) => {
      const { extractPalette } = await import('/src/color/index.ts');
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const canvas = document.createElement('canvas');
      canvas.getContext('2d').drawImage(image, 0, 0);
      return extractPalette(canvas).catch((error) => error.code);
    }, `${host.origin}/closed/small`);
    assert.equal(code, 'image-cross-origin');
  });

  it('<tinted-icon> paints one without CORS', async () => {
    await site.page.evaluate(async (src) => {
      const icon = Object.assign(document.createElement('tinted-icon'), { src });
      icon.dir = 'rtl';
      icon.style.cssText =
        'position: fixed; top: 0; left: 0; color: rgb(0, 160, 0); --tinted-icon-size: 100px';
      document.body.replaceChildren(icon);
      do await new Promise(requestAnimationFrame);
      while (!icon.shadowRoot.querySelector('[data-paint]'));
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }, `${host.origin}/closed/small`);
    const pixel = await site.page.evaluate(
      async (png) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
        await image.decode();
        const context = document.createElement('canvas').getContext('2d');
        context.drawImage(image, 0, 0);
        return [...context.getImageData(50, 50, 1, 1).data];
      },
      await site.page.screenshot({ encoding: 'base64' }),
    );
    assert.deepEqual(pixel, [0, 160, 0, 255]);
  });

  it('reads its own images under a strict policy that forbids even fetch', async () => {
    await open('/strict');
    for (const path of Object.values(FILES)) {
      assert.deepEqual(await site.page.evaluate(show, { src: `/${path}` }), TINTED);
    }
  });
});
