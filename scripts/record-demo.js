// Records the demo as docs/media/demo.webp. Every animation is held still and stepped frame by
// frame, so the picture is as smooth on a slow machine as on a fast one.
import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { runFirst } from '../test/support/collect-errors.js';
import { removeServiceWorker } from '../test/support/no-service-worker.js';
import { openSite, until } from '../test/support/site.js';
import { animatedWebp } from './animated-webp.js';
import { inRepo } from './in-repo.js';

const PHONE = { width: 360, height: 720, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const SIZE = { width: 360, height: 720 };
const FRAME_MS = 40;

/** What is pressed, and for how many milliseconds the outcome then stays up. */
const SCRIPT = [
  ['container-transform[route="/places/2"]', 900],
  ['.hero', 700],
  ['.viewer [data-route="up"]', 500],
  ['.place fab-morph', 800],
  ['.place fab-morph', 400],
  ['nav-app-bar >>> [part~="up"]', 600],
  ['nav-app-bar >>> [aria-label="Filter"]', 700],
  ['[data-route-result="nature"]', 1000],
];

/** Runs in the page. With the timeline stopped, this moves every animation on by `time`. */
function advance(time) {
  const rootsIn = (root) => [
    root,
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? rootsIn(shadowRoot) : [],
    ),
  ];
  const running = rootsIn(document)
    .flatMap((root) => root.getAnimations())
    .filter(({ playState, timeline }) => playState === 'running' && timeline === document.timeline);
  for (const animation of running) animation.currentTime += time * animation.playbackRate;
  return running.length > 0;
}

/** Runs in the page: a fingertip, which fades as it lifts. */
function showTouch(x, y) {
  const dot = document.body.appendChild(document.createElement('div'));
  dot.popover = 'manual';
  dot.style.cssText = `inset: ${y - 22}px auto auto ${x - 22}px; width: 44px; height: 44px; margin: 0;
    padding: 0; border: 2px solid #fff; border-radius: 50%; background: #0005; pointer-events: none`;
  dot.showPopover();
  const keyframes = { opacity: [0, 1, 1, 0], scale: [1.3, 1, 1, 1.1] };
  dot.animate(keyframes, 180).onfinish = () => dot.remove();
}

const { origin, page, close } = await openSite({ middleware: [runFirst(removeServiceWorker)] });
const frames = [];

async function shoot(delay = FRAME_MS) {
  const shot = await page.screenshot({ optimizeForSpeed: true });
  frames.push({ pixels: await sharp(shot).resize(SIZE).removeAlpha().raw().toBuffer(), delay });
}

/** Shoots until nothing moves any more, and nothing new has begun to for a while. */
async function film() {
  do {
    while (await page.evaluate(advance, FRAME_MS)) await shoot();
    await page.waitForNetworkIdle({ idleTime: 300 });
  } while (await page.evaluate(advance, 0));
}

async function centreOf(selector) {
  for (const element of await page.$$(selector)) {
    const box = await element.boundingBox();
    if (box) return [box.x + box.width / 2, box.y + box.height / 2];
  }
  throw new Error(`The demo shows no ${selector}. Fix SCRIPT in scripts/record-demo.js.`);
}

try {
  await page.setViewport(PHONE);
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.goto(`${origin}/demo/`, { waitUntil: 'networkidle0' });
  await until(page, () => document.querySelector('.card')?.palette);
  await film();
  frames.length = 0;
  await shoot(900);

  const devtools = await page.createCDPSession();
  await devtools.send('Animation.enable');
  await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 });
  for (const [selector, rest] of SCRIPT) {
    const point = await centreOf(selector);
    await page.evaluate(showTouch, ...point);
    await film();
    await page.touchscreen.tap(...point);
    await film();
    await shoot(rest);
  }
} finally {
  await close();
}

const picture = await animatedWebp(frames, SIZE);
writeFileSync(inRepo('docs/media/demo.webp'), picture);
console.log(
  `docs/media/demo.webp: ${frames.length} frames, ${Math.round(picture.length / 1000)} kB`,
);
