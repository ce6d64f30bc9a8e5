import sharp from 'sharp';

/** Pixels of a picture for each CSS pixel. */
const DENSITY = 1.5;
const CORNER = 16;
const GAP = 24;

export const resize = (page, width, height) =>
  page.setViewport({ width, height, deviceScaleFactor: DENSITY, hasTouch: true });

/** Runs in the page. Waits for the tags, their images and their palettes. */
export async function settle() {
  const tags = [...document.querySelectorAll('*')];
  await Promise.all(tags.map((tag) => tag.updateComplete));
  await Promise.all(tags.map((tag) => tag.settled ?? tag.ready));
  const images = [...document.images].filter((image) => image.checkVisibility());
  await Promise.all([document.fonts.ready, ...images.map((image) => image.decode())]);
}

/** A screenshot with rounded corners and an outline, which sets it off from a white page. */
export async function shoot(page) {
  const shot = sharp(await page.screenshot());
  const { width, height } = await shot.metadata();
  const rectangle = (paint) =>
    Buffer.from(`<svg width="${width}" height="${height}">
      <rect x="1" y="1" width="${width - 2}" height="${height - 2}" rx="${CORNER * DENSITY}" ${paint} /></svg>`);
  const layers = [
    { input: rectangle(''), blend: 'dest-in' },
    { input: rectangle('fill="none" stroke="#c4c7c5" stroke-width="1.5"') },
  ];
  return shot.composite(layers).png().toBuffer();
}

/** Shots of one size side by side, as a WebP image. */
export function toPicture(shots) {
  const row =
    shots.length > 1
      ? sharp(shots, { join: { across: shots.length, shim: GAP * DENSITY, background: '#0000' } })
      : sharp(shots[0]);
  return row.webp({ quality: 72, effort: 6, smartSubsample: true }).toBuffer();
}

/** Clicks an element, and holds the run that this starts in `owner` at a progress from 0 to 1. */
export async function clickAndHold(page, selector, owner, progress) {
  await page.$eval(selector, (element) => element.click());
  await page.waitForFunction((tag) => document.querySelector(tag).run, {}, owner);
  await page.$eval(
    owner,
    async ({ run }, at) => {
      run.pause();
      await run.ready;
      run.seek(at);
    },
    progress,
  );
}
