import { expect, fixture, html } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import '../../../src/elements/container-transform/define.js';
import '../../../src/elements/fab-morph/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';
import {
  click,
  clippedBox,
  deepMarkup,
  expectBox,
  expectColor,
  frame,
  pauseAt,
  screenshot,
  scriptAnimations,
  tick,
  toggleAtRandom,
  toggleEvents,
  watchConsole,
  withLessMotion,
} from './tag-helpers.js';

const CARD = 'width: 100px; height: 60px; border-radius: 12px; background: #f99';
const SHEET =
  'position: fixed; left: 200px; top: 100px; width: 300px; height: 300px; border-radius: 28px; background: #99f';
const CLOSED = { left: 40, top: 40, width: 100, height: 60 };

const card = html`<div style=${CARD}>Card</div>`;
const sheet = html`<div slot="open" style=${SHEET}>Sheet</div>`;

async function page(content = [card, sheet], attributes = {}) {
  const root = await fixture(
    html`<div style="position: absolute; left: 40px; top: 40px; width: 300px">
      <container-transform>${content}</container-transform>
      <p style="margin: 0">After</p>
    </div>`,
  );
  const tag = root.firstElementChild;
  for (const [name, value] of Object.entries(attributes)) tag.setAttribute(name, value);
  await frame();
  return { root, tag, panel: tag.querySelector('[slot=open]') };
}

async function settle(tag) {
  tag.run?.finish();
  await tag.toggle(tag.open);
}

describe('<container-transform> without a route', () => {
  const errors = watchConsole();
  afterEach(() => resetMouse());

  const shapes = {
    'a card and a sheet over the page': [[card, sheet]],
    'a card and a panel in the flow': [
      [card, html`<div slot="open" style="height: 200px; background: #99f">Panel</div>`],
    ],
    'a search bar that is the tag itself, and a page': [
      [
        html`<span>Search</span>`,
        ' places',
        html`<div slot="open" style="position: fixed; inset: 0; background: #99f"></div>`,
      ],
      { style: `${CARD}; width: 200px; padding: 8px` },
    ],
    'a FAB and a sheet with a scrim': [
      [html`<fab-morph from="share"></fab-morph>`, sheet],
      { 'scrim-color': '#0008', path: 'arc' },
    ],
    'a card and several open elements': [
      [
        card,
        html`<div slot="open" style="height: 90px; background: #99f"></div>
          <div slot="open" style="height: 90px; background: #9f9"></div>`,
      ],
    ],
  };
  for (const [name, parts] of Object.entries(shapes)) {
    it(`starts and ends on the pictures at rest, both ways, for ${name}`, async () => {
      const { tag } = await page(...parts);
      for (let i = 0; i < 2; i++) {
        const before = await screenshot();
        tag.toggle();
        // The focus ring is not what is being compared.
        deepActiveElement().blur();
        const run = pauseAt(tag.run, 0);
        expect((await screenshot()).differences(before, 100), 'first').to.be.below(60);
        run.seek(0.18);
        const middle = await screenshot();
        run.seek(1);
        const last = await screenshot();
        await settle(tag);
        const after = await screenshot();
        expect(last.differences(after, 100), 'last').to.be.below(60);
        expect(Math.min(middle.differences(before), middle.differences(after))).to.be.above(5000);
      }
    });
  }

  it('clips the real panel, and slides what follows a panel in the flow', async () => {
    const { root, tag, panel } = await page(
      [card, html`<div slot="open" style="height: 600px"></div>`],
      { easing: 'linear' },
    );
    const next = () => root.lastElementChild.getBoundingClientRect().top;
    tag.show();
    pauseAt(tag.run, 0);
    expectBox(clippedBox(panel), CLOSED);
    expect(next()).to.equal(100);
    tag.run.seek(0.5);
    expect(next()).to.equal(370);
    await settle(tag);
    expect([next(), tag.firstElementChild.checkVisibility()]).to.eql([640, false]);
  });

  for (const style of ['', 'margin: 16px']) {
    it(`slides what follows without a jump, among margins, with style="${style}"`, async () => {
      const { root, tag } = await page(
        [
          html`<p>More</p>`,
          html`<div slot="open">
            <h2>Open</h2>
            <p>Text</p>
          </div>`,
        ],
        { easing: 'linear', style },
      );
      root.lastElementChild.style.margin = '16px';
      const next = () => root.lastElementChild.getBoundingClientRect().top;
      for (const open of [true, false]) {
        const from = next();
        tag.toggle(open);
        const tops = [0, 0.5, 0.999].map((progress) => (pauseAt(tag.run, progress), next()));
        await settle(tag);
        const to = next();
        expect(Math.abs(to - from)).to.be.above(20);
        [from, (from + to) / 2, to].forEach((top, at) => expect(tops[at]).to.be.closeTo(top, 1));
      }
    });
  }

  it('is a button for the mouse and the keyboard, and moves the focus in and back', async () => {
    const { tag } = await page([
      card,
      html`<div slot="open" style=${SHEET}><input aria-label="To" /></div>`,
    ]);
    const control = tag.shadowRoot.querySelector('button');
    const events = toggleEvents(tag);
    for (const open of [
      () => click(tag.firstElementChild),
      () => sendKeys({ press: 'Enter' }),
      () => sendKeys({ press: ' ' }),
    ]) {
      await open();
      await settle(tag);
      expect([tag.open, control.ariaExpanded, document.activeElement.localName]).to.eql([
        true,
        'true',
        'input',
      ]);
      await click([300, 300]);
      await sendKeys({ press: 'Escape' });
      await settle(tag);
      expect([tag.open, control.matches(':focus')]).to.eql([false, true]);
    }
    expect(events.slice(0, 4)).to.eql([
      'beforetoggle closed>open',
      'toggle closed>open',
      'beforetoggle open>closed',
      'toggle open>closed',
    ]);
  });

  it('leaves a press on a nested control alone, unless that is all its content', async () => {
    const { tag } = await page([html`<div style=${CARD}><button>Like</button></div>`, sheet]);
    await click(tag.querySelector('button'));
    expect(tag.open).to.be.false;
    tag.firstElementChild.replaceWith(tag.querySelector('button'));
    await frame();
    expect(!!tag.shadowRoot.querySelector('button')).to.be.false;
    await click(tag.querySelector('button'));
    expect(tag.open).to.be.true;
  });

  it("yields to the page's own click listener", async () => {
    const { root, tag } = await page();
    root.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(tag.firstElementChild);
    expect(tag.open).to.be.false;
    tag.addEventListener('click', () => tag.toggle());
    await click(tag.firstElementChild);
    expect(tag.open).to.be.true;
  });

  it('opens from a FAB inside it, and closes on its scrim', async () => {
    const { tag } = await page([html`<fab-morph from="share"></fab-morph>`, sheet], {
      'scrim-color': '#0008',
    });
    const fab = tag.firstElementChild;
    await click(fab);
    await settle(tag);
    expect([tag.open, fab.active]).to.eql([true, true]);
    expectColor((await screenshot()).at(60, 60), [119, 119, 119]);
    await click([60, 60]);
    await settle(tag);
    expect([tag.open, fab.active, document.activeElement === fab]).to.eql([false, false, true]);
  });

  it('grows from a FAB elsewhere when it has no content', async () => {
    const { root, tag, panel } = await page([sheet], { id: 'share' });
    const fab = document.createElement('fab-morph');
    fab.for = 'share';
    root.append(fab);
    await frame();
    const box = fab.getBoundingClientRect();
    fab.click();
    pauseAt(tag.run, 0);
    expectBox(clippedBox(panel), box);
  });

  it('takes the options of the effect as attributes, as people type them', async () => {
    const { tag, panel } = await page(
      [html`<div><b style="display: block; ${CARD}"></b>Text</div>`, sheet],
      {
        from: 'b',
        duration: '1s;',
        easing: ' Linear',
        'fade-mode': 'CROSS',
        'fit-mode': 'height;',
        thresholds: 'fade: 0, 1; Scale-Mask: .5 1; shapeMask: 0 1;',
        'start-shape': '0',
        'end-shape': '50%',
        'end-elevation': '6dp',
      },
    );
    tag.show();
    pauseAt(tag.run, 0.5);
    expect(getComputedStyle(panel).opacity).to.equal('0.5');
    expectBox(clippedBox(panel), { left: 70, top: 70, width: 300, height: 180 });
    expect(clippedBox(panel).radius).to.be.closeTo(45, 0.5);
    expect(panel.getAnimations().some(({ effect }) => effect.getTiming().duration === 1000)).to.be
      .true;
  });

  it('logs each bad attribute, and opens without it', async () => {
    const { tag, panel } = await page(undefined, {
      from: '#nothing',
      path: 'zigzag',
      'fade-mode': 'over',
      thresholds: 'fade: 1 0',
    });
    tag.show();
    pauseAt(tag.run, 0);
    expectBox(clippedBox(panel), CLOSED);
    expect((await errors()).join('\n')).to.match(
      /zigzag.*\n.*"over".*\n.*fade threshold.*\n.*#nothing/,
    );
  });

  it('reverses with no jump, 50 times, and leaves nothing behind', async () => {
    const { root, tag, panel } = await page(undefined, { 'scrim-color': '#0008' });
    await settle(tag, tag.show());
    await settle(tag, tag.hide());
    const [markup, picture] = [deepMarkup(root), await screenshot()];
    await toggleAtRandom(tag, 13, () => Object.values(clippedBox(panel)));
    expect([tag.open, panel.checkVisibility(), tag.run]).to.eql([false, false, null]);
    expect(deepMarkup(root)).to.equal(markup);
    expect(scriptAnimations().length).to.equal(0);
    expect((await screenshot()).differences(picture)).to.equal(0);
  });

  it('keeps what was typed into its panel', async () => {
    const { tag } = await page([card, html`<input slot="open" aria-label="To" />`]);
    tag.show();
    await sendKeys({ type: 'Ana' });
    await settle(tag, tag.hide());
    await settle(tag, tag.show());
    expect(document.activeElement.value).to.equal('Ana');
  });

  it('leaves nothing behind when it is removed in mid-flight', async () => {
    const { tag } = await page();
    const count = tag.shadowRoot.children.length;
    const shown = tag.show();
    tag.run.pause();
    tag.remove();
    await shown;
    expect([tag.open, tag.shadowRoot.children.length]).to.eql([true, count]);
  });

  it('fades under reduced motion', async () => {
    const { tag, panel } = await page();
    await withLessMotion(() => void tag.show());
    pauseAt(tag.run, 0.5);
    expect(getComputedStyle(panel)).to.include({ transform: 'none', opacity: '0.5' });
  });

  it('passes the accessibility audit, closed and open', async () => {
    const { root, tag } = await page([
      html`<div style=${CARD}>Card <button>Like</button></div>`,
      sheet,
    ]);
    await expect(root).to.be.accessible();
    await settle(tag, tag.show());
    await tick();
    await expect(root).to.be.accessible();
  });

  it('logs a bad scrim-color once, and a route that has no host', async () => {
    const codes = async () => (await errors()).map((text) => text.split(':')[0]);
    const { tag } = await page(undefined, { 'scrim-color': 'blak' });
    tag.show();
    await settle(tag);
    expect(await codes()).to.eql(['bad-option']);
    const { tag: link } = await page([card], { route: '/a', style: 'margin-top: 200px' });
    await click(link);
    expect(await codes()).to.eql(['no-host']);
  });
});
