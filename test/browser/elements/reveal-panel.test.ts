import { expect, fixture, html } from '@open-wc/testing';
import { resetMouse, sendKeys } from '@web/test-runner-commands';
import '../../../src/elements/reveal-panel/define.js';
import { deepActiveElement } from '../../../src/support/composed-tree.js';
import {
  click,
  deepMarkup,
  expectColor,
  pauseAt,
  screenshot,
  scriptAnimations,
  tick,
  toggleAtRandom,
  toggleEvents,
  watchConsole,
  withLessMotion,
} from './tag-helpers.js';

const [BLUE, WHITE] = [
  [0, 0, 255],
  [255, 255, 255],
];

/** A blue panel of 400 by 300 at 100,100, and a button whose centre is at 40,20. */
async function page(
  attributes = {},
  content = html`<input aria-label="Note" /><button>Save</button>`,
) {
  const root = await fixture(
    html`<div style="position: fixed; left: 0; top: 0">
      <button id="opener" style="position: absolute; left: 0; top: 0; width: 80px; height: 40px">
        Open
      </button>
      <reveal-panel
        style="position: absolute; left: 100px; top: 100px; width: 400px; height: 300px; display: grid; place-content: end start; background: blue"
        >${content}</reveal-panel
      >
    </div>`,
  );
  const [opener, panel] = root.children;
  for (const [name, value] of Object.entries(attributes)) panel.setAttribute(name, value);
  await panel.updateComplete;
  return { root, opener, panel };
}

/** The circle's radius and centre. */
const circleOf = (panel) =>
  getComputedStyle(panel)
    .clipPath.match(/-?[\d.]+(e-?\d+)?/g)
    .map(Number);

async function centreFor(panel, options) {
  const shown = panel.show(options);
  const [, ...centre] = circleOf(panel);
  panel.run.finish();
  await shown;
  const hidden = panel.hide();
  panel.run.finish();
  await hidden;
  return centre.map(Math.round);
}

describe('<reveal-panel>', () => {
  const errors = watchConsole();
  afterEach(() => resetMouse());

  it('grows from nothing at its origin to its farthest corner', async () => {
    const { panel } = await page({ origin: 'top left', easing: 'linear' }, '');
    const closed = await screenshot();
    panel.show();
    const run = pauseAt(panel.run, 0);
    expect((await screenshot()).differences(closed)).to.equal(0);

    run.seek(0.5);
    const middle = await screenshot();
    expectColor(middle.at(100 + 172, 100 + 172), BLUE);
    expectColor(middle.at(100 + 181, 100 + 181), WHITE);

    run.seek(1);
    expect(circleOf(panel)).to.eql([500, 0, 0]);
    const last = await screenshot();
    run.finish();
    expect((await screenshot()).differences(last)).to.be.below(3);
  });

  it('takes an element, a point, a corner or a side as its origin', async () => {
    const { panel, opener } = await page();
    const origins = {
      '': [200, 150],
      opener: [-60, -80],
      '#opener;': [-60, -80],
      '24px 50%': [24, 150],
      '10, 20': [10, 20],
      ' Bottom-End; ': [400, 300],
      top: [200, 0],
    };
    for (const [origin, centre] of Object.entries(origins)) {
      panel.setAttribute('origin', origin);
      expect(await centreFor(panel), origin).to.eql(centre);
    }
    Object.assign(panel, { origin: 'top start', dir: 'rtl' });
    expect(await centreFor(panel)).to.eql([400, 0]);
    panel.originElement = opener;
    expect(await centreFor(panel)).to.eql([-60, -80]);
  });

  it('starts from the control that opened it, under a scaled ancestor too', async () => {
    const { root, panel, opener } = await page();
    root.style.scale = 0.5;
    expect(await centreFor(panel, { source: opener })).to.eql([-60, -80]);
  });

  it('starts from the last press, by pointer or by key', async () => {
    const { panel, opener } = await page({ origin: 'press' });
    await click([150, 170]);
    expect(await centreFor(panel)).to.eql([50, 70]);
    opener.focus();
    await sendKeys({ press: 'Enter' });
    expect(await centreFor(panel)).to.eql([-60, -80]);
  });

  it('has a duration for each way', async () => {
    const { panel } = await page({ 'show-duration': '.3s', 'hide-duration': 'Short2;' });
    const lengths = [];
    for (let i = 0; i < 2; i++) {
      panel.toggle();
      lengths.push(panel.getAnimations()[0].effect.getTiming().duration);
      panel.run.finish();
    }
    expect(lengths).to.eql([300, 100]);
  });

  it('is hidden and out of reach only once it has closed', async () => {
    const { panel } = await page({ open: '' });
    panel.run.finish();
    const field = panel.querySelector('input');
    const hidden = panel.hide();
    pauseAt(panel.run, 0.9);
    field.focus();
    expect([panel.open, panel.checkVisibility(), document.activeElement === field]).to.eql([
      false,
      true,
      true,
    ]);
    panel.run.play();
    await hidden;
    field.blur();
    field.focus();
    expect([panel.run, panel.checkVisibility(), document.activeElement === field]).to.eql([
      null,
      false,
      false,
    ]);
  });

  it('is simply there when it starts open', async () => {
    const panel = await fixture(
      html`<reveal-panel open><input aria-label="Note" /></reveal-panel>`,
    );
    expect([panel.run, panel.checkVisibility(), panel.matches(':focus-within')]).to.eql([
      null,
      true,
      false,
    ]);
  });

  it('takes the focus in, closes on Escape, and gives the focus back', async () => {
    const { panel, opener } = await page();
    opener.focus();
    panel.show();
    expect(document.activeElement.localName).to.equal('input');
    await sendKeys({ press: 'Escape' });
    expect([panel.open, document.activeElement.id]).to.eql([false, 'opener']);
  });

  it('prefers autofocus, and takes the focus itself when it has no control', async () => {
    const { panel } = await page(
      {},
      html`<input aria-label="Note" /><button autofocus>Save</button>`,
    );
    panel.show();
    expect(document.activeElement.textContent).to.equal('Save');
    const { panel: plain } = await page({}, 'Saved');
    plain.show();
    expect(plain.shadowRoot.contains(deepActiveElement())).to.be.true;
  });

  it('leaves the focus alone when the user has moved it elsewhere', async () => {
    const { root, panel, opener } = await page();
    panel.show({ source: opener });
    const other = root.appendChild(document.createElement('input'));
    other.focus();
    panel.hide();
    expect(document.activeElement === other).to.be.true;
  });

  it('closes one panel for each Escape, and then the dialog around them', async () => {
    const dialog = await fixture(
      html`<dialog>
        <button>Close</button
        ><reveal-panel
          ><input /><reveal-panel><input /></reveal-panel
        ></reveal-panel>
      </dialog>`,
    );
    const { panel: beneath } = await page({ open: '' });
    const [outer, inner] = dialog.querySelectorAll('reveal-panel');
    dialog.showModal();
    outer.show();
    inner.show();
    const states = [];
    for (let i = 0; i < 3; i++) {
      await sendKeys({ press: 'Escape' });
      states.push([inner, outer, dialog, beneath].map(({ open }) => +open).join(''));
    }
    expect(states).to.eql(['0111', '0011', '0001']);
  });

  it('fires beforetoggle at once, and one toggle for changes that come together', async () => {
    const { panel } = await page({ 'show-duration': '0' });
    const events = toggleEvents(panel);
    panel.open = true;
    panel.open = false;
    const shown = panel.show();
    expect(events).to.eql([
      'beforetoggle closed>open',
      'beforetoggle open>closed',
      'beforetoggle closed>open',
    ]);
    await shown;
    expect(events.slice(3)).to.eql(['toggle closed>open']);
  });

  it('stays closed when beforetoggle is cancelled, however it was asked', async () => {
    const { panel } = await page();
    panel.addEventListener('beforetoggle', (event) => event.preventDefault());
    await panel.show();
    panel.setAttribute('open', '');
    await tick();
    expect([panel.open, panel.hasAttribute('open'), panel.checkVisibility()]).to.eql([
      false,
      false,
      false,
    ]);
  });

  it('reverses with no jump, 50 times, and leaves nothing behind', async () => {
    const { root, panel } = await page({ origin: 'bottom right' });
    const markup = deepMarkup(root);
    await toggleAtRandom(panel, 11, () => circleOf(panel));
    expect([panel.open, panel.checkVisibility(), panel.run]).to.eql([false, false, null]);
    expect(deepMarkup(root)).to.equal(markup);
    expect(scriptAnimations().length).to.equal(0);
  });

  it('settles when it is moved in mid-flight, and works afterwards', async () => {
    const { root, panel } = await page();
    const shown = panel.show();
    panel.run.pause();
    root.prepend(panel);
    await shown;
    expect(getComputedStyle(panel).clipPath).to.equal('none');
    await sendKeys({ press: 'Escape' });
    expect(panel.open).to.be.false;
  });

  it('logs a bad origin, duration or easing, and still opens', async () => {
    const { panel } = await page({ origin: 'nowhere', 'show-duration': '-1', easing: 'wobbly' });
    panel.show();
    expect(circleOf(panel).slice(1)).to.eql([200, 150]);
    expect((await errors()).join('\n')).to.match(/origin="nowhere".*\n.*duration.*\n.*"wobbly"/);
    expect(panel.open).to.be.true;
  });

  it('fades under reduced motion', async () => {
    const { panel } = await page();
    await withLessMotion(() => void panel.show());
    pauseAt(panel.run, 0.5);
    expect(getComputedStyle(panel)).to.include({ clipPath: 'none', opacity: '0.5' });
  });

  it('passes the accessibility audit, closed and open', async () => {
    const { root, panel } = await page({ 'show-duration': '0' });
    await expect(root).to.be.accessible();
    await panel.show();
    await expect(root).to.be.accessible();
  });
});
