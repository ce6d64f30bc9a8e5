import { expect, fixture, html } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import '../../../src/elements/fab-morph/define.js';
import '../../../src/elements/reveal-panel/define.js';
import {
  click,
  deepMarkup,
  expectColor,
  frame,
  screenshot,
  scriptAnimations,
  seeded,
  tick,
  watchConsole,
  withLessMotion,
} from './tag-helpers.js';

const [INK, PAPER] = [
  [0, 0, 0],
  [255, 255, 255],
];

/** A FAB whose icon is black on white, with its centre at 140,140 and five pixels to a unit. */
async function enlarged(from, to) {
  return fixture(
    html`<fab-morph
      from=${from}
      to=${to}
      label="Go"
      style="position: fixed; left: 0; top: 0; zoom: 5; color: #000; background: #fff; box-shadow: none"
    ></fab-morph>`,
  );
}

const buttonOf = (fab) => fab.shadowRoot.querySelector('[part=button]');
const morphOf = (fab) => fab.shadowRoot.querySelector('.morph');
const moving = (root) =>
  root.getAnimations().filter(({ effect }) => effect.getComputedTiming().duration);

/** Pauses the morph at a share of its time, on SMIL's clock too. */
function seek(fab, share) {
  const animations = moving(fab.shadowRoot).filter(
    (animation) => animation.constructor === Animation,
  );
  const time = share * animations[0].effect.getTiming().duration;
  for (const animation of animations) {
    animation.pause();
    animation.currentTime = time;
  }
  morphOf(fab)?.pauseAnimations();
  morphOf(fab)?.setCurrentTime(time / 1000);
}

async function turn(fab, share) {
  fab.active = !fab.active;
  await fab.updateComplete;
  seek(fab, share);
}

async function finish(fab) {
  for (const animation of scriptAnimations()) animation.finish();
  while (scriptAnimations().length) await frame();
  await fab.updateComplete;
}

describe('<fab-morph>', () => {
  const errors = watchConsole();
  afterEach(() => resetMouse());

  for (const [from, to] of [
    ['add', 'check'],
    ['menu', 'back'],
    ['play', 'pause'],
    ['add', 'close'],
    ['M12 2 22 22H2z', 'M2 2h8v8H2zM14 14h8v8h-8z'],
  ]) {
    it(`morphs ${from} into ${to}, from the one picture to the other`, async () => {
      const fab = await enlarged(from, to);
      const start = await screenshot();
      await turn(fab, 0);
      expect((await screenshot()).differences(start, 140)).to.be.below(8);
      seek(fab, 0.2);
      const middle = await screenshot();
      seek(fab, 0.999);
      const last = await screenshot();
      await finish(fab);
      const end = await screenshot();
      expect(last.differences(end, 140)).to.be.below(8);
      expect(Math.min(middle.differences(start), middle.differences(end))).to.be.above(300);
    });
  }

  it('moves the outline itself, with solid ink, in every engine', async () => {
    const fab = await enlarged('M2 2h4v20H2z', 'M18 2h4v20h-4z');
    fab.style.setProperty('--md-sys-motion-easing-standard', 'linear');
    await turn(fab, 0.5);
    const { at } = await screenshot();
    expectColor(at(140, 140), INK);
    expectColor(at(100, 140), PAPER);
    expectColor(at(180, 140), PAPER);
  });

  it('plays by itself in every engine', async () => {
    const fab = await enlarged('M2 2h4v20H2z', 'M18 2h4v20h-4z');
    // Almost all of the run is spent halfway.
    fab.style.setProperty('--md-sys-motion-easing-standard', 'linear(0, 0.5 0.001%, 0.5 99%, 1)');
    fab.style.setProperty('--md-sys-motion-duration-medium4', '15s');
    fab.active = true;
    await fab.updateComplete;
    while ((await screenshot()).at(140, 140)[0]) expect(!!morphOf(fab)).to.be.true;
  });

  it('morphs back from any point with no jump, 50 times, and leaves nothing behind', async () => {
    const fab = await enlarged('add', 'check');
    const markup = deepMarkup(fab);
    const random = seeded(3);
    const angle = () => {
      const { a, b } = new DOMMatrix(getComputedStyle(morphOf(fab).firstChild).transform);
      return Math.atan2(b, a);
    };
    await turn(fab, 0);
    for (let i = 1; i < 50; i++) {
      seek(fab, random() * 0.9);
      const [before, picture] = [angle(), i < 4 && (await screenshot())];
      await turn(fab, 0);
      expect(angle(), `turn ${i}`).to.be.closeTo(before, 0.01);
      if (picture) expect((await screenshot()).differences(picture, 140)).to.be.below(30);
    }
    await finish(fab);
    expect(deepMarkup(fab)).to.equal(markup);
  });

  it('is a toggle button for the mouse and the keyboard', async () => {
    const fab = await fixture(html`<fab-morph label="Follow"></fab-morph>`);
    const seen = [];
    fab.addEventListener('change', () => seen.push(fab.active));
    await click(fab);
    expect(buttonOf(fab).getAttribute('aria-pressed')).to.equal('true');
    fab.focus();
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: ' ' });
    fab.active = false;
    await tick();
    expect(seen).to.eql([true, false, true]);
    expect(getComputedStyle(buttonOf(fab)).outlineWidth).to.equal('3px');
  });

  it('is a plain button when it has one icon', async () => {
    const fab = await fixture(html`<fab-morph from="edit"></fab-morph>`);
    await click(fab);
    expect([fab.active, buttonOf(fab).ariaPressed, buttonOf(fab).ariaLabel]).to.eql([
      false,
      null,
      'edit',
    ]);
  });

  it('ignores presses and the Tab key when disabled', async () => {
    const fab = await fixture(html`<fab-morph disabled label="Follow"></fab-morph>`);
    await click(fab);
    fab.click();
    await sendKeys({ press: 'Tab' });
    expect([fab.active, fab.matches(':focus-within')]).to.eql([false, false]);
  });

  it("has Material's sizes, colours and extended label", async () => {
    const root = await fixture(
      html`<div style="--md-sys-color-tertiary-container: rgb(1, 2, 3)">
        <fab-morph size="Small;"></fab-morph><fab-morph variant="tertiary"></fab-morph
        ><fab-morph size="large"></fab-morph>
        <fab-morph extended label="Compose" dir="rtl"></fab-morph>
      </div>`,
    );
    await frame();
    const [small, medium, large, extended] = root.children;
    expect([small, medium, large].map((fab) => `${fab.offsetWidth}x${fab.offsetHeight}`)).to.eql([
      '40x40',
      '56x56',
      '96x96',
    ]);
    expect(getComputedStyle(medium).backgroundColor).to.equal('rgb(1, 2, 3)');
    const [icon, label] = ['icon', 'label'].map((part) =>
      extended.shadowRoot.querySelector(`[part=${part}]`).getBoundingClientRect(),
    );
    expect(label.width).to.be.above(40);
    expect(icon.left - label.right).to.be.closeTo(12, 0.5);
    await expect(root).to.be.accessible();
  });

  it('shrinks away when hidden, and grows back from where it is', async () => {
    const fab = await fixture(html`<fab-morph label="Add"></fab-morph>`);
    const width = () => fab.getBoundingClientRect().width;
    fab.hidden = true;
    const [going] = moving(fab);
    going.pause();
    going.currentTime = 130;
    const reached = width();
    expect(reached).to.be.within(23, 52);
    const shown = fab.show();
    expect(width()).to.be.closeTo(reached, 0.5);
    await shown;
    expect(width()).to.equal(56);
    await fab.hide();
    expect([fab.hidden, width(), scriptAnimations().length]).to.eql([true, 0, 0]);
  });

  it('fades between images, and under reduced motion', async () => {
    const image = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    const [pictured, still] = [await enlarged('add', image), await enlarged('add', 'check')];
    await turn(pictured, 0.2);
    await withLessMotion(() => turn(still, 0.2));
    for (const fab of [pictured, still]) {
      const opacities = [...fab.shadowRoot.querySelectorAll('svg')].map(
        (icon) => getComputedStyle(icon).opacity,
      );
      expect(opacities.map((opacity) => opacity > 0.2 && opacity < 0.8)).to.eql([true, true]);
    }
  });

  it('logs a bad path, icon, size or `for`, and still changes state', async () => {
    const fab = await fixture(
      html`<fab-morph from="M1 1 2" to="tick" size="huge" for="nothing"></fab-morph>`,
    );
    const codes = async () => (await errors()).map((error) => error.split(':')[0]).sort();
    expect(await codes()).to.eql(['bad-attribute', 'bad-path', 'no-element', 'unknown-icon']);
    await click(fab);
    expect([fab.active, await codes()]).to.eql([true, ['no-element']]);
  });

  describe('with `for`', () => {
    async function page() {
      const root = await fixture(
        html`<div style="position: fixed; left: 0; top: 0">
          <fab-morph for="note" label="Add a note"></fab-morph>
          <reveal-panel id="note" style="position: absolute; left: 0; top: 100px"
            ><input aria-label="Note"
          /></reveal-panel>
        </div>`,
      );
      await frame();
      return { root, fab: root.children[0], panel: root.children[1] };
    }

    it('reveals the panel from itself, and says so to screen readers', async () => {
      const { root, fab, panel } = await page();
      panel.showDuration = 60_000;
      expect(buttonOf(fab)).to.include({ ariaExpanded: 'false', ariaPressed: null });
      await click(fab);
      expect([fab.active, panel.open, buttonOf(fab).ariaExpanded]).to.eql([true, true, 'true']);
      expect(getComputedStyle(panel).clipPath).to.contain('at 28px -72px');
      expect(buttonOf(fab).ariaControlsElements[0] === panel).to.be.true;
      await finish(fab);
      await expect(root).to.be.accessible();
    });

    it('follows the panel when Escape closes it, and has the focus back', async () => {
      const { fab, panel } = await page();
      await click(fab);
      await sendKeys({ press: 'Escape' });
      await tick();
      expect([fab.active, panel.open, document.activeElement === fab]).to.eql([false, false, true]);
    });

    it('opens the panel when `active` is set, and stays as it is when the panel refuses', async () => {
      const { fab, panel } = await page();
      fab.active = true;
      await fab.updateComplete;
      expect(panel.open).to.be.true;
      await panel.hide();
      panel.addEventListener('beforetoggle', (event) => event.preventDefault());
      await click(fab);
      expect([fab.active, fab.hasAttribute('active'), panel.open]).to.eql([false, false, false]);
    });

    it("follows a panel that has taken the first one's place", async () => {
      const { fab, panel } = await page();
      const other = panel.cloneNode(true);
      panel.replaceWith(other);
      await other.show();
      expect(fab.active).to.be.true;
    });

    it('agrees with the panel after 50 changes to either', async () => {
      const { fab, panel } = await page();
      const random = seeded(5);
      const ways = [
        () => fab.click(),
        () => (fab.active = !fab.active),
        () => panel.toggle(),
        () => panel.toggleAttribute('open'),
      ];
      for (let i = 0; i < 50; i++) {
        ways[Math.floor(random() * 4)]();
        await (random() < 0.5 ? frame() : tick());
        expect([fab.active, panel.open], `change ${i}`).to.eql([i % 2 === 0, i % 2 === 0]);
      }
    });
  });
});
