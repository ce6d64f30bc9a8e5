// sharp encodes each frame, and this only wraps them. libwebp's own animation encoder skips what
// changed little since the frame before, so a slow fade never arrives and leaves ghosts behind.
import sharp from 'sharp';

/** A change of a channel, out of 255, that can wait for a later frame. */
const UNNOTICED = 8;
/** A frame that stays up this long, in milliseconds, is drawn whole and with more care. */
const RESTING = 200;

const uint = (bytes, ...values) =>
  Buffer.concat(values.map((value) => Buffer.from(Uint32Array.of(value).buffer, 0, bytes)));

function chunk(name, ...parts) {
  const data = Buffer.concat(parts);
  return Buffer.concat([
    Buffer.from(name),
    uint(4, data.length),
    data,
    Buffer.alloc(data.length % 2),
  ]);
}

/** The rectangle in which two RGB images differ, from even coordinates as the format asks. */
function changedArea(one, other, width) {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let index = 0; index < one.length; index++) {
    if (Math.abs(one[index] - other[index]) <= UNNOTICED) continue;
    const [x, y] = [Math.floor(index / 3) % width, Math.floor(index / 3 / width)];
    [left, top] = [Math.min(left, x & ~1), Math.min(top, y & ~1)];
    [right, bottom] = [Math.max(right, x), y];
  }
  return right < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** A looping WebP of `frames`, each `{ pixels, delay }` with RGB pixels of the given size. */
export async function animatedWebp(frames, { width, height }) {
  const shown = Buffer.alloc(width * height * 3);
  const patches = [];
  for (const { pixels, delay } of frames) {
    const isWhole = !patches.length || delay >= RESTING;
    const area = isWhole ? { left: 0, top: 0, width, height } : changedArea(shown, pixels, width);
    if (!area) {
      patches.at(-1).delay += delay;
      continue;
    }
    for (let y = area.top; y < area.top + area.height; y++) {
      const start = (y * width + area.left) * 3;
      pixels.copy(shown, start, start, start + area.width * 3);
    }
    const still = await sharp(pixels, { raw: { width, height, channels: 3 } })
      .extract(area)
      .webp({ quality: isWhole ? 70 : 22, effort: 6 })
      .toBuffer();
    // What follows a still's 12-byte file header is its one chunk.
    patches.push({ ...area, delay, image: still.subarray(12) });
  }

  const IS_ANIMATED = 2;
  const frameOf = ({ left, top, width, height, delay, image }) =>
    chunk('ANMF', uint(3, left / 2, top / 2, width - 1, height - 1, delay), uint(1, 0), image);
  return chunk(
    'RIFF',
    Buffer.from('WEBP'),
    chunk('VP8X', uint(4, IS_ANIMATED), uint(3, width - 1, height - 1)),
    chunk('ANIM', uint(4, 0xffffffff), uint(2, 0)),
    ...patches.map(frameOf),
  );
}
