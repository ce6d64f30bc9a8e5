import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { readPage } from '../../release/docs/read-pages.js';
import { driveApp } from '../../support/app-driver.js';
import { openSite, until } from '../../support/site.js';

const pages = {
  '/router': `<!doctype html><title>Router</title><link rel="icon" href="data:," />
    <link rel="stylesheet" href="/themes/view-transitions.css" /><p>Page</p>`,
};

/** Notes, in each page of the site, how it arrived. The site itself has no script. */
const RECORDER = `<script>
  addEventListener('pagereveal', async ({ viewTransition }) => {
    // With no transition, reading its pseudo-elements this early can crash Chromium's renderer.
    if (!viewTransition) return;
    await viewTransition.ready;
    const from = new DOMMatrix(getComputedStyle(document.documentElement, '::view-transition-new(root)').transform).e;
    const flies = document.getAnimations().some(({ effect }) => effect.pseudoElement === '::view-transition-group(photo)');
    // A page takes no press until its transition is over.
    await viewTransition.finished;
    window.seen = { from: Math.round(from), flies };
  });
</script>`;

for (const name of ['index', 'walk']) {
  const path = `/examples/two-pages/${name}.html`;
  pages[path] = readFileSync(new URL(`../../..${path}`, import.meta.url), 'utf8').replace(
    '</head>',
    `${RECORDER}</head>`,
  );
}

const DOCUMENTED_SCRIPT = readPage('docs/guides/screen-transitions.md').blocks.find(({ code }) =>
  code.includes('pagereveal'),
).code;

/** Notes the side that a page arrives from, and the shared elements that are above the others. */
const GALLERY_RECORDER = `<script>
  addEventListener('pagehide', () => (window.seen = undefined));
  addEventListener('pagereveal', async ({ viewTransition }) => {
    if (!viewTransition) return;
    await viewTransition.ready;
    const styleOf = (part) => getComputedStyle(document.documentElement, '::view-transition-' + part);
    const side = Math.sign(new DOMMatrix(styleOf('new(root)').transform).e);
    const lifted = ['root', 'a', 'b', 'c'].filter((name) => styleOf('group(' + name + ')').zIndex > 0);
    await viewTransition.finished;
    window.seen = { side, lifted };
  });
</script>`;

const galleryPage = (names, link) => `<!doctype html><html data-transition="shared-axis-x">
  <title>Gallery</title><link rel="icon" href="data:," />
  <link rel="stylesheet" href="/themes/view-transitions.css" />
  <link rel="expect" href="#end" blocking="render" />
  <script>${DOCUMENTED_SCRIPT}</script>${GALLERY_RECORDER}
  ${names.map((name) => `<p data-shared="${name}" style="view-transition-name: ${name}">${name}</p>`).join('')}
  <a id="end" href="${link}">Next</a>`;

pages['/gallery'] = galleryPage(['a', 'b', 'c'], '/photo');
pages['/photo'] = galleryPage(['b'], '/gallery');

/** Runs in the page: how the old and the new page look at the start and the end of a transition. */
async function looks(attributes, types) {
  const page = document.documentElement;
  for (const name of page.getAttributeNames()) page.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes)) page.setAttribute(name, value);
  const transition = document.startViewTransition(types ? { update() {}, types } : () => {});
  await transition.ready;
  const animations = document.getAnimations();
  const look = (part, time) => {
    for (const animation of animations) {
      animation.pause();
      animation.currentTime = time;
    }
    const style = getComputedStyle(page, `::view-transition-${part}(root)`);
    const { a, e, f } = new DOMMatrix(style.transform);
    const share = (pixels, whole) =>
      Math.abs(pixels) > 30 ? `${Math.round((100 * pixels) / whole)}%` : Math.round(pixels) + 0;
    const clip = style.clipPath === 'none' ? '' : ` ${style.clipPath.replace(/ at.*\)/, ')')}`;
    return `x ${share(e, innerWidth)} y ${share(f, innerHeight)} scale ${a.toFixed(2)} opacity ${style.opacity}${clip}`;
  };
  const found = {
    old: look('old', 5000),
    new: look('new', 0),
    rest: [look('old', 0), look('new', 5000)],
  };
  transition.skipTransition();
  await transition.finished;
  return found;
}

const pose = ({ x = 0, y = 0, scale = 1, opacity = 1, clip } = {}) =>
  `x ${x} y ${y} scale ${scale.toFixed(2)} opacity ${opacity}${clip ? ` ${clip}` : ''}`;

/** For each name, how the page ahead and the page behind look while they are away. */
const AWAY = {
  fade: [{ opacity: 0 }, {}],
  scale: [{ opacity: 0, scale: 0.8 }, {}],
  explode: [{ opacity: 0 }, { scale: 1.6 }],
  slide: [{ x: '100%' }, { x: '-30%' }],
  'slide-start': [{ x: '-100%' }, {}],
  'slide-end': [{ x: '100%' }, {}],
  'slide-top': [{ y: '-100%' }, {}],
  'slide-bottom': [{ y: '100%' }, {}],
  'shared-axis-x': [
    { x: 30, opacity: 0 },
    { x: -30, opacity: 0 },
  ],
  'shared-axis-y': [
    { y: 30, opacity: 0 },
    { y: -30, opacity: 0 },
  ],
  'shared-axis-z': [
    { scale: 0.8, opacity: 0 },
    { scale: 1.1, opacity: 0 },
  ],
  'container-transform': [{ opacity: 0 }, {}],
  reveal: [{ clip: 'circle(0%)' }, {}],
};

const skip = /view-transitions/.test(process.env.WITHOUT ?? '');

describe('themes/view-transitions.css', { skip }, () => {
  let site;
  before(async () => {
    site = await openSite({ pages });
    await site.page.goto(`${site.origin}/router`);
  });
  after(() => site.close());

  for (const [name, [ahead, behind]] of Object.entries(AWAY)) {
    it(`plays ${name} forwards by attribute, and backwards by type`, async () => {
      const forward = await site.page.evaluate(looks, { 'data-transition': name }, null);
      assert.deepEqual([forward.new, forward.old], [pose(ahead), pose(behind)]);
      for (const rest of forward.rest) assert.ok(rest.startsWith(pose()), rest);
      const backward = await site.page.evaluate(looks, {}, [name, 'backward']);
      assert.deepEqual([backward.old, backward.new], [pose(ahead), pose(behind)]);
    });
  }

  it('scales only the new page in a fade through, and mirrors right to left', async () => {
    const through = await site.page.evaluate(looks, { 'data-transition': 'fade-through' }, null);
    assert.deepEqual(
      [through.new, through.old],
      [pose({ scale: 0.92, opacity: 0 }), pose({ opacity: 0 })],
    );
    const mirrored = await site.page.evaluate(
      looks,
      { 'data-transition': 'slide', dir: 'rtl' },
      null,
    );
    assert.equal(mirrored.new, pose({ x: '-100%' }));
  });

  it('takes the two-page site there and back, flying its photo', async (test) => {
    const { page, origin } = site;
    await page.goto(`${origin}/examples/two-pages/index.html`);
    if (!(await page.evaluate(() => 'onpagereveal' in window)))
      return test.skip('no transitions between pages');
    for (const [to, from] of [
      ['walk', 30],
      ['index', -30],
    ]) {
      await driveApp(page).press('main a');
      await until(page, (name) => location.pathname.endsWith(`${name}.html`) && !!window.seen, to);
      const seen = await page.evaluate(() => window.seen);
      assert.deepEqual(seen, { from, flies: true });
    }
  });

  it('plays Back backwards with the documented script, and keeps the photo on top', async (test) => {
    const { page, origin } = site;
    await page.goto(`${origin}/gallery`);
    if (!(await page.evaluate(() => 'onpagereveal' in window)))
      return test.skip('no transitions between pages');
    const app = driveApp(page);
    for (const [move, path, side] of [
      [() => app.press('a'), '/photo', 1],
      [() => app.leave(-1), '/gallery', -1],
      [() => app.leave(1), '/photo', 1],
      [() => app.press('a'), '/gallery', 1],
    ]) {
      await move();
      const seen = await until(page, (to) => location.pathname === to && window.seen, path);
      assert.deepEqual(seen, { side, lifted: ['b'] });
    }
  });
});
