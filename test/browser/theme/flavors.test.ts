import '@material/web/button/filled-button.js';
import '@material/web/list/list-item.js';
import { expect, fixture } from '@open-wc/testing';
import { toOklch } from '../../../src/support/oklch.js';
import { transition } from '../../../src/motion/index.js';
import { addStyle, contrastOf, expectNear, frames, imageUrl, loadImage } from '../color/helpers.js';
import { canvasOf, GREEN, RED, roleOf, strongest, useThemes } from '../color/helpers.js';
import { screenshot } from '../color/screenshot.js';

const HUES = { red: 25, orange: 47, yellow: 90, green: 148, blue: 255, purple: 305 };
const OTHERS = ['rounded', 'square', 'compact', 'standard', 'expressive', 'high-contrast'];
const tokenOf = (element, name) => getComputedStyle(element).getPropertyValue(name).trim();

/** Elements inside one another, with one `data-flavor` each. */
async function nest(...flavors) {
  const box = await fixture(
    `<div data-theme="light">${flavors.map((name) => `<div data-flavor="${name}">`).join('')}`,
  );
  return [box, ...box.querySelectorAll('div')];
}

describe('flavours', () => {
  // The base comes last, to show that the order makes no difference.
  useThemes(...Object.keys(HUES), ...OTHERS, 'base');

  it('give each colour its hue', async () => {
    const [, ...elements] = await nest(...Object.keys(HUES));
    Object.values(HUES).forEach((hue, index) => {
      const degrees = (toOklch(roleOf(elements[index], 'primary-fixed-dim'))[2] * 180) / Math.PI;
      expect((degrees + 360) % 360).to.be.closeTo(hue, 15);
    });
  });

  it('combine, and nest one dimension at a time', async () => {
    const [, outer, middle, inner] = await nest(' Green rounded compact', 'square', 'red');
    const traits = (element) => [
      strongest(roleOf(element, 'primary')),
      tokenOf(element, '--md-sys-shape-corner-medium'),
      tokenOf(element, '--segue-density'),
    ];
    expect(traits(outer)).to.eql(['green', '24px', '-2']);
    expect(traits(middle)).to.eql(['green', '0px', '-2']);
    expect(traits(inner)).to.eql(['red', '0px', '-2']);
  });

  it("reshape and shrink Material's components", async () => {
    const [plain, flavored] = await nest('square compact');
    const measure = async (parent) => {
      const parts = ['md-filled-button', 'md-list-item'].map((tag) =>
        parent.appendChild(document.createElement(tag)),
      );
      await Promise.all(parts.map((part) => part.updateComplete));
      await frames(1);
      return [
        getComputedStyle(parts[0]).borderTopLeftRadius,
        ...parts.map((part) => part.offsetHeight),
      ];
    };
    expect(await measure(plain)).to.eql(['9999px', 40, 56]);
    expect(await measure(flavored)).to.eql(['0px', 32, 48]);
  });

  it('overshoot when expressive, and not when standard inside it', async () => {
    const peakOf = (element) => {
      const easing = tokenOf(element, '--md-sys-motion-easing-emphasized');
      const animation = element.animate(null, { duration: 100, easing });
      animation.pause();
      const values = Array.from({ length: 100 }, (_, time) => {
        animation.currentTime = time;
        return animation.effect.getComputedTiming().progress;
      });
      return Math.max(...values);
    };
    const [, expressive, standard] = await nest('expressive', 'standard');
    expect(peakOf(expressive)).to.be.closeTo(1.015, 0.003);
    expect(peakOf(standard)).to.be.within(0.99, 1);
  });

  it('keep high contrast under a colour flavour inside it', async () => {
    const [plain, , inner] = await nest('high-contrast', 'green');
    const ratio = (element) => contrastOf(roleOf(element, 'primary'), roleOf(element, 'surface'));
    expect(ratio(plain)).to.be.below(8);
    expect(ratio(inner)).to.be.above(10);
  });

  for (const place of ['the page', 'an element']) {
    it(`fade from one to the next on ${place} through transition()`, async function () {
      if (!('startViewTransition' in document)) this.skip();
      const box = await fixture(
        '<div><div style="height: 80px; background: var(--md-sys-color-primary)"></div></div>',
      );
      const root = place === 'the page' ? document.documentElement : box;
      const paintedRed = async () => (await screenshot())(box)[0];
      try {
        root.dataset.flavor = 'red';
        const before = await paintedRed();
        const options = root === box ? { player: 'view-transition' } : {};
        const run = transition(root, () => (root.dataset.flavor = 'blue'), undefined, options);
        await run.ready;
        expect(run.player).to.equal('view-transition');
        run.pause();
        const reds = [];
        for (const progress of [0, 0.2, 0.4]) {
          run.seek(progress);
          reds.push(await paintedRed());
        }
        run.finish();
        await run.finished;
        const after = await paintedRed();
        expect(after).to.be.below(before - 100);
        // Firefox leaves a View Transition out of its screenshots.
        if (navigator.userAgent.includes('Firefox')) return;
        expect(reds[0]).to.be.closeTo(before, 3);
        expect(
          reds.some((red) => red < before - 10 && red > after + 10),
          `${reds}`,
        ).to.be.true;
      } finally {
        delete root.dataset.flavor;
      }
    });
  }

  it("of a page's own swap the typeface and the logo, and vary by width", async () => {
    const own = canvasOf(GREEN, 64, 32).toDataURL();
    const box = await fixture(
      `<div><img data-logo src="${own}"><p data-flavor="acme"><img data-logo src="${own}"></p></div>`,
    );
    await loadImage(imageUrl('indexed.png'));
    addStyle(
      box,
      `[data-flavor~=acme] {
      --md-ref-typeface-brand: serif;
      @media (min-width: 1px) { --segue-logo: url(${imageUrl('indexed.png')}); }
    }`,
    );
    const [plain, swapped] = box.querySelectorAll('img');
    expect(tokenOf(swapped, '--md-sys-typescale-title-large-font')).to.equal('serif');
    let at;
    do at = await screenshot();
    while (strongest(at(swapped)) !== 'red' || at(swapped)[1] > 200);
    expectNear(at(swapped), RED, 1);
    expectNear(at(plain), GREEN, 1);
  });
});
