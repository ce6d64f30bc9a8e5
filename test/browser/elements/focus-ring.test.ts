import { fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../../src/elements/container-transform/define.js';
import '../../../src/elements/fab-morph/define.js';
import { expectColor, pixels } from '../../support/motion.js';

const RING = [255, 0, 0];
const SURFACE = [0, 0, 255];
const THEME = '--md-sys-color-secondary: #f00; --md-sys-color-surface: #00f';
const PHOTO = '<div style="position: relative; height: 80px; background: #0f0">Card</div>';

/** Tabs to the tag in `markup`. Gives the colour at a distance inside the middle of its top edge. */
async function tabTo(markup: string) {
  const root = await fixture(
    `<div style="width: 200px; padding: 20px; ${THEME}"><input style="margin-bottom: 20px">${markup}</div>`,
  );
  root.querySelector('input').focus();
  await sendKeys({ press: 'Tab' });
  const tag = root.querySelector('container-transform, fab-morph');
  const { left, top, width } = tag.getBoundingClientRect();
  const colorAt = await pixels();
  return (depth: number) => colorAt(left + width / 2, Math.round(top) + depth);
}

describe('a focus ring', () => {
  for (const clip of ['', 'overflow: clip', 'overflow: hidden', 'contain: paint']) {
    it(`shows in two colours on a <container-transform> with ${clip || 'no clip'}`, async () => {
      const colorAt = await tabTo(
        `<container-transform style="border-radius: 16px; ${clip}">${PHOTO}</container-transform>`,
      );
      expectColor(colorAt(1), RING);
      expectColor(colorAt(4), SURFACE);
    });
  }

  it('shows on a <container-transform> that fills a list which clips', async () => {
    const colorAt = await tabTo(
      `<div style="overflow: clip"><container-transform>${PHOTO}</container-transform></div>`,
    );
    expectColor(colorAt(1), RING);
  });

  it('shows around a <fab-morph> with overflow: clip', async () => {
    const colorAt = await tabTo('<fab-morph label="Add" style="overflow: clip"></fab-morph>');
    expectColor(colorAt(-4), RING);
  });
});
