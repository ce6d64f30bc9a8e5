import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'segue-elements/fab-morph.js';
import 'segue-elements/reveal-panel.js';
import { click, mountHost } from '../../support/host.js';

const FIELDS = `
  <label for="g">Gift</label><input id="g" type="checkbox" list="options">
  <datalist id="options"></datalist>
  <form id="f"></form><input name="extra" value="[[id]]" form="f" aria-describedby="hint">
  <button popovertarget="hint">Help</button><p id="hint" popover>Hint</p>`;

const templateAt = (route, content, attributes = '') =>
  `<nav-destination route="${route}" ${attributes}><template>${content}</template></nav-destination>`;

/** Two tabs, and `content` as the template of both `/p/:id` and `/q/:id`. */
const mountTabs = (content, { extra = '', attributes = '', prepare = undefined } = {}) =>
  mountHost(
    `<nav-graph tab route="/one" start="/"><nav-destination route="/">Home</nav-destination></nav-graph>
     <nav-graph tab route="/two" start="/b"><nav-destination route="/b">B</nav-destination></nav-graph>
     ${templateAt('/p/:id', content)}${templateAt('/q/:id', content)}${extra}`,
    attributes,
    prepare,
  );

async function selectTab(app, route) {
  await app.nav.selectTab(route);
  await app.host.settled;
  return app.nav.current;
}

/**
 * The ways in which a second screen comes to use the names of a first. Each opens the second, and
 * gives a function that returns to the first.
 */
const WAYS = {
  'on the stack twice': async (app) => {
    await app.go('/p/2');
    return () => app.back();
  },
  'in two tabs': async (app) => {
    await selectTab(app, '/two');
    await app.go('/p/2');
    return () => selectTab(app, '/one');
  },
  'in two destinations': async (app) => {
    await app.go('/q/2');
    return () => app.back();
  },
};

async function expectToOwnItsIds({ element, args }) {
  const $ = (selector) => element.querySelector(selector);
  const box = $('#g');
  const wasChecked = box.checked;
  await click($('label'));
  expect(box.checked).to.equal(!wasChecked);
  expect(document.getElementById('g') === box).to.equal(true);
  expect([...box.labels].map((label) => element.contains(label))).to.eql([true]);
  expect(new FormData($('#f')).getAll('extra')).to.eql([args.id]);
  expect($('button').popoverTargetElement === $('#hint')).to.equal(true);
  expect($('[name=extra]').getAttribute('aria-describedby')).to.equal('hint');
  expect(box.getAttribute('list')).to.equal('options');
  expect(element.contains(document.getElementById('options'))).to.equal(true);
}

for (const [way, openSecond] of Object.entries(WAYS)) {
  describe(`a template ${way}`, () => {
    it('has its ids whenever it shows', async () => {
      const app = await mountTabs(FIELDS);
      const first = await app.go('/p/1');
      const goBack = await openSecond(app);
      await expectToOwnItsIds(app.nav.current);
      await goBack();
      await expectToOwnItsIds(first);
    });

    it('keeps the styles of its ids, and its scrollers, while it is covered', async () => {
      const app = await mountTabs(`<label for="1:g">Label</label><div id="1:g"><p>Tall</p></div>`, {
        extra: String.raw`<style>
            @media all { #\31 \:g { height: 50px; overflow: auto } #\31 \:g > p { height: 500px } }
            nav-host div:not(.a.b.c) { height: auto }
            label[for="1:g"] { padding-left: 7px }
          </style>`,
      });
      const partsOf = ({ element }) => [...element.querySelectorAll('label, div')];
      const expectStyled = ([label, box]) => {
        expect(getComputedStyle(label).paddingLeft).to.equal('7px');
        expect(getComputedStyle(box).height).to.equal('50px');
      };
      const first = partsOf(await app.go('/p/1'));
      first[1].scrollTop = 120;
      const goBack = await openSecond(app);
      const second = partsOf(app.nav.current);
      for (const parts of [first, second]) expectStyled(parts);
      await goBack();
      if (second[0].isConnected) expectStyled(second);
      expect(first[1].scrollTop).to.equal(120);
    });

    it('has radios of its own, in no form or in one that they name', async () => {
      const radios = (form) => `<input type="radio" name="size" value="s" ${form} checked>
        <input type="radio" name="size" value="l" ${form}>`;
      const app = await mountTabs(`${radios('')}<form id="f"></form>${radios('form="f"')}`);
      const chosenIn = ({ element }) =>
        [...element.querySelectorAll('[name=size]:checked')].map(({ value }) => value);
      const first = await app.go('/p/1');
      for (const radio of first.element.querySelectorAll('[value=l]')) radio.click();
      const goBack = await openSecond(app);
      expect([chosenIn(first), chosenIn(app.nav.current)]).to.eql([
        ['l', 'l'],
        ['s', 's'],
      ]);
      await goBack();
      expect(chosenIn(first)).to.eql(['l', 'l']);
      const forms = [...first.element.querySelectorAll('[value=l]')].map(({ form }) => form?.id);
      expect(forms).to.eql([undefined, 'f']);
    });

    it('has a group of <details> of its own', async () => {
      const app = await mountTabs('<details name="faq"></details><details name="faq"></details>');
      const detailsOf = ({ element }) => [...element.querySelectorAll('details')];
      const first = detailsOf(await app.go('/p/1'));
      first[0].open = true;
      const goBack = await openSecond(app);
      detailsOf(app.nav.current)[1].open = true;
      await goBack();
      expect(first.map(({ open }) => open)).to.eql([true, false]);
      expect(first[0].getAttribute('name')).to.equal('faq');
    });

    it('opens its own panel with <fab-morph for>', async () => {
      const app = await mountTabs(
        '<fab-morph for="note" label="Note"></fab-morph><reveal-panel id="note" duration="0">Note</reveal-panel>',
      );
      const first = await app.go('/p/1');
      const goBack = await openSecond(app);
      const second = app.nav.current;
      const stateOf = ({ element }) => [
        element.querySelector('fab-morph').active,
        element.querySelector('reveal-panel').open,
      ];
      await click(second.element.querySelector('fab-morph'));
      await nextFrame();
      expect([...stateOf(first), ...stateOf(second)]).to.eql([false, false, true, true]);
      await goBack();
      await click(first.element.querySelector('fab-morph'));
      await nextFrame();
      expect(stateOf(first)).to.eql([true, true]);
    });
  });
}

describe('screens with the same ids', () => {
  it('are each drawn with their own gradient and symbol during a transition', async () => {
    const app = await mountTabs(
      `<svg><linearGradient id="sky"></linearGradient><symbol id="sun"></symbol>
        <rect fill="url(#sky)" style="stroke: url('#sky')"></rect><use href="#sun"></use></svg>`,
      { attributes: 'transition="fade"' },
    );
    function expectOwnPaints(element) {
      const { fill, stroke } = getComputedStyle(element.querySelector('rect'));
      const references = [fill, stroke, element.querySelector('use').href.baseVal];
      const targets = references.map((text) => document.getElementById(/#([\w-]+)/.exec(text)[1]));
      expect(targets.map((target) => element.contains(target))).to.eql([true, true, true]);
    }
    const first = await app.go('/p/1');
    for (const command of [() => app.nav.navigate('/p/2'), () => app.nav.back()]) {
      const run = await app.pause(command());
      const frames = app.destination('/p/:id').querySelectorAll('[data-screen]');
      expect(frames).to.have.length(2);
      for (const frame of frames) expectOwnPaints(frame);
      run.finish();
      await app.host.settled;
    }
    expect(first.element.querySelector('rect').getAttribute('fill')).to.equal('url(#sky)');
  });

  it('give them to the screen that returns, from the start of the transition', async () => {
    const app = await mountTabs(FIELDS, { attributes: 'transition="fade"' });
    const first = await app.go('/p/1');
    await app.go('/p/2');
    await app.pause(app.nav.back());
    expect(first.element.contains(document.getElementById('g'))).to.equal(true);
  });

  it('give them to a dialog, over a page or over a dialog of the same template', async () => {
    const extra = templateAt('/d/:id', FIELDS, 'presentation="dialog" transition="none"');
    const app = await mountTabs(FIELDS, { extra });
    const entries = [await app.go('/p/1'), await app.go('/d/2'), await app.go('/d/3')];
    for (const entry of entries.reverse()) {
      await expectToOwnItsIds(entry);
      await app.back();
    }
  });

  it('both work side by side, as a list and its detail', async () => {
    const app = await mountHost(
      `${templateAt('/:id', FIELDS, 'presentation="detail"')}${templateAt('/', FIELDS)}`,
      '',
      ({ host }) => (host.style.width = '900px'),
    );
    await app.go('/2');
    expect(app.nav.visible).to.have.length(2);
    for (const { element } of app.nav.visible) {
      expect(element.contains(element.querySelector('label').control)).to.equal(true);
    }
  });

  it('give them to content that comes late, and take them from plain children', async () => {
    const app = await mountHost(`<nav-destination route="/">Home</nav-destination>
      <nav-destination route="/unseen"><input id="g"></nav-destination>${templateAt('/p', '')}`);
    const { element } = await app.go('/p');
    element.innerHTML = '<input id="g">';
    await nextFrame();
    expect(element.contains(document.getElementById('g'))).to.equal(true);
    await app.go('/unseen');
    expect(app.destination('/unseen').contains(document.getElementById('g'))).to.equal(true);
  });

  it('let a script find its own elements as it mounts, returns, leaves and is removed', async () => {
    const found = [];
    const app = await mountTabs('', {
      prepare({ destination }) {
        destination('/p/:id').mount = (entry, container) => {
          container.innerHTML = '<p id="g"></p>';
          const look = () => found.push(container.querySelector('#g') !== null);
          found.push(container.contains(document.getElementById('g')));
          container.addEventListener('navleave', look);
          container.addEventListener('navdispose', look);
          entry.subscribe(look);
          return look;
        };
      },
    });
    await app.go('/p/1');
    await app.go('/p/2');
    await app.back();
    await selectTab(app, '/two');
    await app.go('/p/3');
    await selectTab(app, '/one');
    await selectTab(app, '/two');
    expect(found.length).to.be.above(10);
    expect(found).not.to.include(false);
  });

  it('leave alone what they do not share, and a form that is around them all', async () => {
    const content = '<input id="g-[[id]]" type="radio" name="q-[[id]]" form="all" checked>';
    const app = await mountTabs(content, { extra: '<form id="all"></form>' });
    const { element } = await app.go('/p/1');
    const markup = element.innerHTML;
    await app.go('/p/2');
    expect(element.innerHTML).to.equal(markup);
    expect([...new FormData(app.$('#all')).keys()].sort()).to.eql(['q-1', 'q-2']);
  });

  it('leave nothing behind, and the arrow keys stay in the radios on screen', async () => {
    const app = await mountTabs('<input type="radio" name="r"><input type="radio" name="r">');
    await app.go('/p/1');
    const { element } = await app.go('/p/2');
    element.firstElementChild.focus();
    await sendKeys({ press: 'ArrowDown' });
    expect(element.lastElementChild.checked).to.equal(true);
    await app.back({ to: '/' });
    expect(app.host.querySelectorAll('form')).to.have.length(0);
  });
});
