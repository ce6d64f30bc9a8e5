import { contrastRatio, mapRgb, toHex, type Rgb } from '../../support/rgb.js';
import type { Swatch } from '../types.js';

// These are the least contrasts that WCAG's level AA allows for large and for small text.
const MIN_TITLE_CONTRAST = 3;
const MIN_BODY_CONTRAST = 4.5;

const WHITE: Rgb = [255, 255, 255];
const BLACK: Rgb = [0, 0, 0];
const OPAQUE = 255;

/** White if that is readable on `background`. Otherwise black, which then always is. */
export function readableTextColor(background: Rgb): Rgb {
  return contrastRatio(WHITE, background) >= MIN_BODY_CONTRAST ? WHITE : BLACK;
}

/** A swatch's text colours, as Android chooses them. node-vibrant's own promise no contrast. */
export function textColors(background: Rgb): Pick<Swatch, 'titleText' | 'bodyText'> {
  const text = readableTextColor(background);
  return {
    titleText: toHex([...text, minimumAlpha(text, background, MIN_TITLE_CONTRAST)]),
    bodyText: toHex([...text, minimumAlpha(text, background, MIN_BODY_CONTRAST)]),
  };
}

/** Finds by binary search the least alpha at which white or black `text` reaches `minContrast`. */
function minimumAlpha(text: Rgb, background: Rgb, minContrast: number): number {
  // White and black have the same value in every channel.
  const [textChannel] = text;
  let tooFaint = 0;
  let strongEnough = OPAQUE;
  while (strongEnough - tooFaint > 1) {
    const alpha = Math.floor((tooFaint + strongEnough) / 2);
    const blended = mapRgb(background, (channel) =>
      Math.floor((textChannel * alpha + channel * (OPAQUE - alpha)) / OPAQUE),
    );
    if (contrastRatio(blended, background) < minContrast) tooFaint = alpha;
    else strongEnough = alpha;
  }
  return strongEnough;
}
