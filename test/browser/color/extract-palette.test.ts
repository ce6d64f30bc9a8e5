import { expect } from '@open-wc/testing';
import { extractPalette } from '../../../src/color/index.js';
import { BLUE, blobOf, canvasOf, expectNear, expectRefusal, fresh, GREEN } from './helpers.js';
import { imageUrl, loadImage, photoUrl, pixelsOf, RED, rgbOf, solidUrl } from './helpers.js';

const download = async (url) => (await fetch(url)).blob();
const LAST_QUARTER = { x: 50, y: 0, width: 14, height: 32 };

describe('extractPalette', () => {
  describe('sources', () => {
    const SOURCES = {
      'a URL': () => solidUrl(RED),
      'a URL object': async () => new URL(await solidUrl(RED)),
      'a data URL': () => canvasOf(RED).toDataURL(),
      'a large data URL': () => canvasOf(RED, 600).toDataURL('image/jpeg'),
      'an image': async () => loadImage(await solidUrl(RED)),
      'an image that is still loading': () =>
        Object.assign(new Image(), { src: fresh(imageUrl('indexed.png')) }),
      'an image with only a srcset': () =>
        Object.assign(new Image(), { srcset: `${fresh(imageUrl('indexed.png'))} 2x` }),
      'a canvas': () => canvasOf(RED),
      'an ImageBitmap': () => createImageBitmap(canvasOf(RED)),
      'a Blob': () => blobOf(canvasOf(RED)),
      'a large Blob': () => blobOf(canvasOf(RED, 1600, 900), 'image/jpeg'),
      'a Blob of no type': async () => new Blob([await blobOf(canvasOf(RED, 600))]),
      ImageData: () => pixelsOf(canvasOf(RED)),
    };
    for (const [name, create] of Object.entries(SOURCES)) {
      it(`reads ${name}`, async () => {
        expectNear((await extractPalette(await create())).dominant, RED);
      });
    }

    it('waits for the first frame of a video, and then reads whichever is showing', async () => {
      const video = Object.assign(document.createElement('video'), { muted: true });
      video.preload = 'auto';
      video.src = URL.createObjectURL(await download(imageUrl('red-then-blue.webm')));
      expectNear((await extractPalette(video)).dominant, RED, 24);
      video.currentTime = 1.5;
      expectNear((await extractPalette(video)).dominant, BLUE, 24);
    });

    it('waits for a video that announces its first frame before it can draw it', async () => {
      const video = Object.assign(document.createElement('video'), { muted: true });
      video.preload = 'auto';
      video.src = URL.createObjectURL(await download(imageUrl('red-then-blue.webm')));
      const { prototype } = OffscreenCanvasRenderingContext2D;
      const { drawImage } = prototype;
      // The first attempt draws nothing.
      prototype.drawImage = () => void (prototype.drawImage = drawImage);
      try {
        expectNear((await extractPalette(video)).dominant, RED, 24);
      } finally {
        prototype.drawImage = drawImage;
      }
    });

    it('reads a canvas and ImageData as they were when it was called', async () => {
      const canvas = canvasOf(RED);
      const pixels = pixelsOf(canvas);
      const palettes = [extractPalette(canvas), extractPalette(pixels)];
      canvas.getContext('2d').clearRect(0, 0, 8, 8);
      pixels.data.fill(0);
      for (const palette of palettes) expectNear((await palette).dominant, RED);
    });

    it("leaves the caller's pixels as they were", async () => {
      const pixels = pixelsOf(canvasOf('white'));
      await extractPalette(pixels);
      expect(new Set(pixels.data)).to.eql(new Set([255]));
    });

    it('reads a large image whose blob URL was revoked once it had loaded', async () => {
      const image = await loadImage(await solidUrl(RED, 600));
      URL.revokeObjectURL(image.src);
      expectNear((await extractPalette(image)).dominant, RED);
    });

    it('reads the file that an image had when asked, though it moves on', async () => {
      const [image, next] = [await loadImage(await solidUrl(RED)), await solidUrl(BLUE)];
      const palette = extractPalette(image);
      image.src = next;
      expectNear((await palette).dominant, RED);
      expectNear((await extractPalette(image)).dominant, BLUE);
    });

    it('decodes a large photo without ImageDecoder', async () => {
      const { ImageDecoder } = window;
      window.ImageDecoder = undefined;
      try {
        const blob = await blobOf(canvasOf(GREEN, 900), 'image/jpeg');
        expectNear((await extractPalette(blob)).dominant, GREEN);
      } finally {
        window.ImageDecoder = ImageDecoder;
      }
    });
  });

  describe('formats', () => {
    const FILES = ['progressive.jpg', 'rotated.jpg', '16-bit.png', 'indexed.png', 'animated.gif'];
    for (const file of [...FILES, 'cmyk.jpg', 'flag.svg', 'flag.webp', 'flag.avif', 'flag.bmp']) {
      it(`reads ${file} as it is shown, upright, from a URL, an image and a Blob`, async () => {
        const url = imageUrl(file);
        // Browsers disagree on what CMYK looks like, so each is held to its own picture.
        const { data } = pixelsOf(await loadImage(url));
        const [red, blue] =
          file === 'cmyk.jpg' ? [0, 240].map((at) => [...data.slice(at, at + 3)]) : [RED, BLUE];
        for (const source of [fresh(url), await loadImage(fresh(url)), await download(url)]) {
          expectNear((await extractPalette(source)).dominant, red, 12);
          const corner = await extractPalette(source, { region: LAST_QUARTER });
          expectNear(corner.dominant, blue, 12);
        }
      });
    }

    const LARGE = [
      'cmyk.jpg',
      'rotated.jpg',
      'animated.gif',
      'flag.avif',
      'flag.webp',
      'translucent.png',
    ];
    for (const file of LARGE) {
      it(`reads a large ${file} as it is shown`, async () => {
        const image = await loadImage(imageUrl(`large-${file}`));
        const shown = [...pixelsOf(image).data.slice(0, 3)];
        expectNear((await extractPalette(image)).dominant, file === 'cmyk.jpg' ? shown : RED, 12);
      });
    }

    it('reads an SVG that has no size of its own', async () => {
      const url = imageUrl('unsized.svg');
      for (const source of [fresh(url), await loadImage(fresh(url)), await download(url)]) {
        expectNear((await extractPalette(source)).dominant, RED);
      }
    });

    it('leaves out what is transparent, or nearly', async () => {
      const { swatches } = await extractPalette(imageUrl('translucent.png'));
      expect(swatches).to.have.length(1);
      expectNear(swatches[0], RED);
    });

    it('gives no swatches for an image that is all white or all transparent', async () => {
      for (const color of ['white', 'transparent']) {
        for (const algorithm of ['vibrant', 'android']) {
          const { swatches, ...named } = await extractPalette(canvasOf(color), { algorithm });
          expect(swatches).to.eql([]);
          expect(Object.values(named)).to.eql(Array(7).fill(null));
        }
      }
    });
  });

  describe('region', () => {
    for (const algorithm of ['vibrant', 'android']) {
      it(`reads only that part of a large image, for ${algorithm}`, async () => {
        const canvas = canvasOf(RED, 1200, 800);
        Object.assign(canvas.getContext('2d'), { fillStyle: `rgb(${BLUE})` }).fillRect(
          880,
          580,
          400,
          400,
        );
        // It overhangs the image, and is clipped.
        const region = { x: 900, y: 600, width: 5000, height: 5000 };
        for (const source of [canvas, pixelsOf(canvas), await blobOf(canvas)]) {
          const { swatches } = await extractPalette(source, { algorithm, region });
          expect(swatches).to.have.length(1);
          expectNear(swatches[0], BLUE);
        }
      });
    }

    it("counts in the file's pixels, whatever the density in a srcset", async () => {
      const image = Object.assign(new Image(), { srcset: `${fresh(imageUrl('indexed.png'))} 4x` });
      expectNear((await extractPalette(image, { region: LAST_QUARTER })).dominant, BLUE);
    });
  });

  describe('bad input', () => {
    const FILES = {
      'nowhere.png': ['image-missing', '404'],
      'corrupt.jpg': ['image-corrupt', 'cannot be decoded'],
      'empty.png': ['image-empty', 'empty.png'],
      'oversized.png': ['image-too-large', '12000 × 12000, over the limit of 100 megapixels'],
    };
    for (const [file, [code, words]] of Object.entries(FILES)) {
      it(`refuses ${file} as ${code}`, async () => {
        const src = imageUrl(file);
        await expectRefusal(extractPalette(src), code, words);
        await expectRefusal(extractPalette(Object.assign(new Image(), { src })), code, words);
      });
    }

    it('refuses what has no pixels', async () => {
      const sources = [
        canvasOf(RED, 0),
        new Blob(),
        { data: new Uint8Array(), width: 0, height: 0 },
      ];
      // WebKit gives an SVG of size 0 the default size instead.
      const svg = await loadImage(imageUrl('zero-size.svg'));
      for (const source of svg.naturalWidth ? sources : [...sources, svg, fresh(svg.src)]) {
        await expectRefusal(extractPalette(source), 'image-empty');
      }
    });

    it('refuses a file that ends after its header', async () => {
      const stump = (await download(imageUrl('indexed.png'))).slice(0, 33);
      await expectRefusal(extractPalette(new File([stump], 'a.png')), 'image-corrupt', '"a.png"');
    });

    it('refuses an image or a video with no source, and a video that cannot play', async () => {
      await expectRefusal(extractPalette(new Image()), 'image-missing', 'no source');
      const video = document.createElement('video');
      await expectRefusal(extractPalette(video), 'image-missing', 'no source');
      video.src = imageUrl('corrupt.jpg');
      await expectRefusal(extractPalette(video), 'image-missing', 'cannot be played');
    });

    it('takes a web page in place of an image for a wrong address', async () => {
      const page = '/demo/index.html';
      await expectRefusal(extractPalette(page), 'image-missing', 'answered with a web page');
    });

    it('refuses a mistyped option by name', async () => {
      const palette = extractPalette(imageUrl('corrupt.jpg'), { algoritm: 'android' });
      await expectRefusal(palette, 'bad-option', 'no option "algoritm"');
    });

    it('refuses what is not an image, and says what it takes', async () => {
      for (const source of [null, undefined, 7, ' ', {}, document.body]) {
        await expectRefusal(extractPalette(source), 'bad-source', 'Give it a URL');
      }
      const short = { data: new Uint8Array(4), width: 2, height: 2 };
      await expectRefusal(extractPalette(short), 'bad-source', 'four bytes');
    });

    it('refuses an unknown algorithm, and a region that is no part of the image', async () => {
      const read = (options) => extractPalette(canvasOf(RED), options);
      await expectRefusal(read({ algorithm: 'wu' }), 'bad-option', 'vibrant, android');
      await expectRefusal(read({ region: [0, 0, 4, 4] }), 'bad-region', '{ x, y, width, height }');
      await expectRefusal(read({ region: LAST_QUARTER }), 'bad-region', '8 × 8');
    });
  });

  describe('caching and aborting', () => {
    const reasonOf = (promise) => promise.catch((reason) => reason);

    it('shares one frozen palette between simultaneous and later requests', async () => {
      const url = fresh(photoUrl('fig'));
      const [one, other] = await Promise.all([extractPalette(url), extractPalette(url)]);
      expect(other).to.equal(one);
      expect(await extractPalette(await loadImage(url))).to.equal(one);
      expect(await extractPalette(url, { algorithm: 'android' })).not.to.equal(one);
      for (const part of [one, one.swatches, one.vibrant]) expect(part).to.be.frozen;
      expect(rgbOf(one.vibrant.hex)).to.have.length(3);
    });

    it('rejects an aborted request with its reason, and still serves the others', async () => {
      const url = fresh(photoUrl('fig'));
      const controller = new AbortController();
      const aborted = extractPalette(url, { signal: controller.signal });
      const kept = extractPalette(url);
      controller.abort('enough');
      expect(await reasonOf(aborted)).to.equal('enough');
      expect((await kept).swatches).not.to.be.empty;
      expect(await reasonOf(extractPalette(url, { signal: controller.signal }))).to.equal('enough');
    });

    it('serves a request that follows an abort at once', async () => {
      const url = fresh(photoUrl('fig'));
      const controller = new AbortController();
      const aborted = reasonOf(extractPalette(url, { signal: controller.signal }));
      controller.abort();
      expect((await extractPalette(url)).swatches).not.to.be.empty;
      expect((await aborted).name).to.equal('AbortError');
    });
  });
});
