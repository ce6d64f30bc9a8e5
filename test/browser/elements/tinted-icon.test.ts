import { expect, fixture } from '@open-wc/testing';
import '../../../src/elements/tinted-icon/define.js';
import { BLUE, canvasOf, expectNear, frame, GREEN, imageUrl, RED } from '../color/helpers.js';
import { watchConsole } from '../color/helpers.js';
import { screenshot } from '../color/screenshot.js';

const WHITE = [255, 255, 255];

/** A square image whose left half is green, and whose right half is clear. */
function halfUrl() {
  const canvas = canvasOf(GREEN, 32);
  canvas.getContext('2d').clearRect(16, 0, 16, 32);
  return canvas.toDataURL();
}

/** Waits until the image has loaded or has failed. */
async function loaded(icon) {
  await icon.updateComplete;
  while (icon.shadowRoot.querySelector('.window:not([data-paint]) img')) await frame();
}

async function mount(attributes, boxAttributes = '') {
  const box =
    await fixture(`<div style="padding: 60px; background: white; color: rgb(${RED})" ${boxAttributes}>
    <tinted-icon ${attributes}></tinted-icon></div>`);
  const icon = box.firstElementChild;
  await loaded(icon);
  return icon;
}

describe('<tinted-icon>', () => {
  const errors = watchConsole();

  for (const dir of ['ltr', 'rtl']) {
    it(`paints the image's shape in the text colour, and nothing around it, in ${dir}`, async () => {
      const icon = await mount(`src="${halfUrl()}"`, `dir="${dir}"`);
      const at = await screenshot();
      expectNear(at(icon, 0.25), RED, 1);
      for (const x of [0.75, -0.1, -0.9, 1.25]) expectNear(at(icon, x), WHITE, 1);
      expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
    });
  }

  it('follows the colour, and fits a wide image inside its size', async () => {
    const icon = await mount(`src="${imageUrl('flag.svg')}" style="--tinted-icon-size: 80px"`);
    icon.style.color = `rgb(${BLUE})`;
    const at = await screenshot();
    expect([icon.offsetWidth, icon.offsetHeight]).to.eql([80, 80]);
    for (const x of [0.02, 0.98]) expectNear(at(icon, x), BLUE, 1);
    expectNear(at(icon, 0.5, 0.1), WHITE, 1);
  });

  it('is an image with a name when it has a label, and otherwise decoration', async () => {
    const icon = await mount(`src="${halfUrl()}"`);
    expect(icon.shadowRoot.querySelector('[role], [aria-label], img:not([alt=""])')).to.be.null;
    icon.label = 'Starred';
    await icon.updateComplete;
    expect(icon.shadowRoot.querySelector('[role=img]').ariaLabel).to.equal('Starred');
    await expect(icon).to.be.accessible();
  });

  it('stays blank and keeps its place when the image is missing, says so once, and recovers', async () => {
    const icon = await mount(`src="${imageUrl('nowhere.png')}"`);
    expectNear((await screenshot())(icon, 0.25), WHITE, 1);
    expect(icon.offsetWidth).to.equal(24);
    expect(errors.splice(0).map(({ code }) => code)).to.eql(['image-missing']);

    icon.src = halfUrl();
    await loaded(icon);
    expectNear((await screenshot())(icon, 0.25), RED, 1);
  });
});
