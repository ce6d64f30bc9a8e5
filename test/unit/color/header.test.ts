import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { readHeader } from '../../../src/color/image/header.js';

const FILES = ['progressive.jpg', 'rotated.jpg', '16-bit.png', 'indexed.png', 'animated.gif'];

const bytesOf = (file) => new Uint8Array(readFileSync(`test/support/images/${file}`));

describe('readHeader', () => {
  it('finds the size of each format in its header', () => {
    for (const file of [...FILES, 'flag.webp', 'flag.avif', 'flag.bmp']) {
      const bytes = bytesOf(file);
      const { width, height } = readHeader(bytes);
      expect([width, height], file).to.eql(file === 'rotated.jpg' ? [32, 64] : [64, 32]);
      for (let length = 0; length < 64; length++) readHeader(bytes.slice(0, length));
    }
  });

  it('gives the MIME type that ImageDecoder needs', () => {
    const files = [
      'progressive.jpg',
      'indexed.png',
      'animated.gif',
      'flag.webp',
      'flag.avif',
      'flag.bmp',
    ];
    const types = files.map((file) => readHeader(bytesOf(file)).mimeType);
    expect(types).to.eql(
      ['jpeg', 'png', 'gif', 'webp', 'avif', 'bmp'].map((name) => `image/${name}`),
    );
  });

  it('reads a BMP whose rows run from the top down, in a view of a larger buffer', () => {
    const bytes = new Uint8Array([0, 0, 0, ...bytesOf('flag.bmp')]).subarray(3);
    new DataView(bytes.buffer, bytes.byteOffset).setInt32(22, -32, true);
    expect(readHeader(bytes)).to.include({ width: 64, height: 32 });
  });

  it('gives nothing for text, even if that starts as a BMP does', () => {
    const text = new TextEncoder().encode('BMX bicycles are made for racing on dirt tracks.');
    expect(readHeader(text)).to.be.undefined;
  });
});
