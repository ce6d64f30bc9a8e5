import { contrast, mapRgb, toHex, type Rgb } from '../../support/rgb.js';

const TITLE_CONTRAST = 3;
const BODY_CONTRAST = 4.5;

/** White where it is readable on `background`, and otherwise black, which then always is. */
export const inkOn = (background: Rgb): Rgb =>
  contrast([255, 255, 255], background) >= BODY_CONTRAST ? [255, 255, 255] : [0, 0, 0];

/** The faintest ink that reaches the contrast `least`, as `#rrggbbaa`. */
function faintest(ink: Rgb, background: Rgb, least: number): string {
  let [tooFaint, enough] = [0, 255];
  while (enough - tooFaint > 1) {
    const alpha = (tooFaint + enough) >> 1;
    const seen = mapRgb(background, (own) =>
      Math.floor((ink[0] * alpha + own * (255 - alpha)) / 255),
    );
    if (contrast(seen, background) < least) tooFaint = alpha;
    else enough = alpha;
  }
  return toHex([...ink, enough]);
}

/** Text colours as Android chooses them. node-vibrant's own promise no contrast. */
export function textColors(background: Rgb): { titleText: string; bodyText: string } {
  const ink = inkOn(background);
  return {
    titleText: faintest(ink, background, TITLE_CONTRAST),
    bodyText: faintest(ink, background, BODY_CONTRAST),
  };
}
