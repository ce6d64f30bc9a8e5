// The picture on a tag's page shows the page's first example.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { readPage } from '../../test/release/docs/read-pages.js';
import { serveFolder } from '../../test/support/serve-folder.js';
import { inRepo } from '../in-repo.js';
import { clickAndHold, resize, settle, shoot } from './camera.js';

const WIDTH = 360;
/** Long enough for a tag's own entrance, or a change of colour, to end. */
const REST_MS = 700;

/** Runs in the page. */
async function holdRipple({ shadowRoot }) {
  const isGrowing = ({ effect }) => effect.getKeyframes()[0].transform;
  while (!shadowRoot.getAnimations().some(isGrowing)) await new Promise(requestAnimationFrame);
  const growth = shadowRoot.getAnimations().find(isGrowing);
  growth.pause();
  growth.currentTime = 50;
}

/** `padding` is for an example that is not a whole screen. `pose` puts a tag that waits to work. */
const SETTINGS = {
  'motion-scene': { padding: 16 },
  'nav-action': { pose: (page) => page.click('nav-app-bar >>> [aria-haspopup]') },
  'nav-snackbar': { pose: (page) => page.click('#delete') },
  'palette-scope': { padding: 16 },
  'pull-refresh': { pose: (page) => page.$eval('pull-refresh', (tag) => void tag.refresh()) },
  'reveal-panel': {
    padding: 16,
    pose: (page) => clickAndHold(page, 'fab-morph >>> button', 'reveal-panel', 0.36),
  },
  'touch-ripple': {
    async pose(page) {
      await page.mouse.move(120, 50);
      await page.mouse.down();
      await page.$eval('touch-ripple', holdRipple);
    },
  },
};

export async function shootTag(page, tagName) {
  const { padding = 0, pose } = SETTINGS[tagName] ?? {};
  const { blocks } = readPage(`docs/tags/${tagName}.md`);
  const body = `<!doctype html><meta charset="utf-8">
    <link rel="stylesheet" href="/themes/base.css">
    <script type="module" src="/dist/bundle/segue.js"></script>
    <body style="display: flow-root; margin: 0; padding: ${padding}px">
    ${blocks.find(({ language }) => language === 'html').code}`;
  function answer(path) {
    if (path === '/') return { type: '.html', body };
    if (!path.startsWith('/photos/')) return undefined;
    return { type: '.jpg', body: readFileSync(inRepo(`demo${path}`)) };
  }

  const { url, stop } = await serveFolder(inRepo(''), { answer });
  try {
    await resize(page, WIDTH, 640);
    await page.goto(url, { waitUntil: 'networkidle0' });
    await page.evaluate(settle);
    await resize(page, WIDTH, await page.evaluate(() => document.body.offsetHeight));
    await sleep(REST_MS);
    await pose?.(page);
    await sleep(REST_MS);
    return [await shoot(page)];
  } finally {
    await page.mouse.reset();
    stop();
  }
}
