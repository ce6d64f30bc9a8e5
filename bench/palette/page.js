// The contenders, and the photo that they read.
import { Vibrant } from 'node-vibrant/browser';
import { extractPalette } from '../../src/color/index.ts';
import '../../src/elements/palette-scope/define.ts';

/** Each resolves with the vibrant colour of a loaded image, at its default settings. */
const contenders = {
  segue: async (image) => (await extractPalette(image)).vibrant.hex,
  'node-vibrant': async (image) => (await Vibrant.from(image).getPalette()).Vibrant.hex,
};

async function load(src) {
  const image = Object.assign(new Image(), { src });
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror }));
  return image;
}

/** A 4000 × 3000 JPEG, as base64, tiled from a photo so that it has a camera's amount of detail. */
window.makePhoto = async () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4000, height: 3000 });
  const context = canvas.getContext('2d');
  context.fillStyle = context.createPattern(await load('/demo/photos/brushes.jpg'), 'repeat');
  context.fillRect(0, 0, 4000, 3000);
  return canvas.toDataURL('image/jpeg', 0.92).split(',')[1];
};

/** Loads the photo. `run` is the page's first extraction, so its code has never run before. */
window.preparePhoto = async (name, url) => {
  const image = await load(url);
  window.run = () => contenders[name](image);
};

/** A hundred cards, with or without scopes. `run` scrolls through them and counts the late frames. */
window.prepareGrid = async (tag) => {
  document.body.style.cssText = 'display: grid; grid-template-columns: 1fr 1fr; gap: 16px';
  const images = await Promise.all(
    Array.from({ length: 100 }, (_, index) => load(`/demo/photos/fig.jpg?${index}`)),
  );
  const cards = images.map((image) => {
    const card = document.body.appendChild(document.createElement(tag));
    card.style.cssText = 'background: var(--md-sys-color-primary-container, silver); padding: 16px';
    image.style.cssText = 'width: 100%; height: 200px; object-fit: cover';
    card.append(image, 'A card');
    return card;
  });
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const extractedAtRest = cards.filter((card) => card.palette).length;

  window.run = async () => {
    const gaps = [];
    let last = await new Promise(requestAnimationFrame);
    while (scrollY + innerHeight < document.documentElement.scrollHeight - 1) {
      scrollBy(0, 40);
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    const extracted = cards.filter((card) => card.palette).length;
    return {
      frames: gaps.length,
      lateFrames: gaps.filter((gap) => gap > 25).length,
      extractedAtRest,
      extracted,
    };
  };
};
