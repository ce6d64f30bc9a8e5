import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { Vibrant } from 'node-vibrant/node';
import * as browserEntry from '../../../src/color/index.ts';
import { extractPalette } from '../../../src/color/node.ts';

const { cases } = JSON.parse(readFileSync('test/support/reference/palette.json', 'utf8'));
const image = (name) => `test/support/images/${name}`;
const brief = (swatch) => swatch && [swatch.hex, swatch.population];

function assertNear({ hex }, expected) {
  const rgb = [...Buffer.from(hex.slice(1), 'hex')];
  assert.ok(
    rgb.every((value, index) => Math.abs(value - expected[index]) <= 12),
    `${rgb} beside ${expected}`,
  );
}

/** Answers with the file of the repository at the request's path. */
function serveFile(request, response) {
  const path = request.url.slice(1);
  if (existsSync(path)) response.end(readFileSync(path));
  else response.writeHead(404).end();
}

describe('extractPalette in Node', () => {
  const server = createServer(serveFile);
  let origin;
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  after(() => {
    server.close();
    server.closeAllConnections();
  });

  it('matches Android and node-vibrant for every reference photo', async () => {
    for (const { file, swatches } of cases) {
      const path = `test/support/reference/${file}`;
      const android = await extractPalette(path, { algorithm: 'android' });
      assert.deepEqual(android.swatches.map(brief), swatches.map(brief));
      const vibrant = new Vibrant(path, { quality: 1 });
      await vibrant.getPalette();
      assert.deepEqual(
        (await extractPalette(path)).swatches.map(brief),
        vibrant.result.colors.map(brief),
      );
    }
  });

  it('takes a path, a URL, a buffer or a Blob alike', async () => {
    const path = image('indexed.png');
    const bytes = readFileSync(path);
    const { buffer } = new Uint8Array(bytes);
    const expected = await extractPalette(path);
    for (const source of [
      pathToFileURL(path),
      `${origin}/${path}`,
      bytes,
      buffer,
      new Blob([bytes]),
    ]) {
      assert.deepEqual(await extractPalette(source), expected);
    }
    await assert.rejects(extractPalette(`${origin}/nowhere.png`), {
      code: 'image-missing',
      message: /404/,
    });
  });

  for (const file of [
    'progressive.jpg',
    'cmyk.jpg',
    'rotated.jpg',
    '16-bit.png',
    'animated.gif',
    'flag.bmp',
  ]) {
    it(`reads ${file} upright and in its own colours`, async () => {
      assertNear((await extractPalette(image(file))).dominant, [204, 36, 36]);
      const region = { x: 50, y: 0, width: 14, height: 32 };
      assertNear((await extractPalette(image(file), { region })).dominant, [36, 68, 204]);
    });
  }

  it('samples a large photo, and leaves out what is transparent', async () => {
    const { swatches } = await extractPalette('demo/photos/fig.jpg');
    assert.ok(swatches.reduce((sum, { population }) => sum + population, 0) < 26_000);
    assert.equal((await extractPalette(image('translucent.png'))).swatches.length, 1);
  });

  it('names the cause of each failure', async () => {
    const codes = {
      'nowhere.png': 'image-missing',
      '': 'image-missing',
      'corrupt.jpg': 'image-corrupt',
      'flag.webp': 'image-corrupt',
      'empty.png': 'image-empty',
      'oversized.png': 'image-too-large',
    };
    for (const [file, code] of Object.entries(codes)) {
      await assert.rejects(extractPalette(image(file)), { name: 'SegueError', code });
    }
    await assert.rejects(extractPalette(7), { code: 'bad-source' });
  });

  it('rejects with the reason of an abort', async () => {
    const controller = new AbortController();
    const palette = extractPalette(image('indexed.png'), { signal: controller.signal });
    controller.abort();
    await assert.rejects(palette, { name: 'AbortError' });
  });

  it("reads raw pixels through the browser's entry, which points the way for files", async () => {
    const pixels = { data: Buffer.from([204, 36, 36, 255]), width: 1, height: 1 };
    assertNear((await browserEntry.extractPalette(pixels)).dominant, [204, 36, 36]);
    await assert.rejects(browserEntry.extractPalette('a.png'), {
      message: /segue-elements\/color/,
    });
  });
});
