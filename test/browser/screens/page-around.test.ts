import { expect } from '@open-wc/testing';
import { mountMarkup, scrollerOf } from '../../support/host.js';
import { box, expectBox } from '../../support/motion.js';

const SCREENS = `
  <nav-destination route="/"><p id="list" style="height: 900px; margin: 0">List</p></nav-destination>
  <nav-destination route="/detail" presentation="detail">
    <template><p id="detail" style="height: 900px; margin: 0">Detail</p></template>
  </nav-destination>
  <nav-destination route="/page"><template><p id="page" style="margin: 0">Page</p></template></nav-destination>`;

const shell = (height, content, style = '') => `
  <div style="display: flex; flex-direction: column; width: 900px; height: ${height}">
    <nav-host history="memory" transition="fade" style="flex: 1; ${style}">${content}</nav-host>
  </div>`;
const open = (app, url) => app.go(url, { transition: 'none' });

const WRAPPERS = {
  'an element': `<div>${SCREENS}</div>`,
  'two elements': `<main><div>${SCREENS}</div></main>`,
  'a graph and an element': `<nav-graph route="/all"><div>${SCREENS}</div></nav-graph>`,
};

for (const [name, content] of Object.entries(WRAPPERS)) {
  describe(`destinations inside ${name}`, () => {
    it('fill a host of set height', async () => {
      const app = await mountMarkup(shell('300px', content));
      expectBox(scrollerOf(app.nav.current), box(app.host));
      expectBox(scrollerOf(await open(app, '/page')), box(app.host));
    });

    for (const height of ['300px', 'auto']) {
      it(`are side by side as two panes, in a shell whose height is ${height}`, async () => {
        const app = await mountMarkup(shell(height, content));
        await open(app, '/detail');
        const { left, top } = box(app.host);
        expectBox(app.$('#list'), { left, top });
        expectBox(app.nav.current.element, { left: left + 360, top, width: 540 });
      });
    }
  });
}

describe('a screen in a positioned element, on a page that scrolls', () => {
  it('leaves from where it was', async () => {
    const content = `<div style="position: relative; margin: 30px; padding: 7px">${SCREENS}</div>`;
    const app = await mountMarkup(shell('auto', content));
    const resting = box(app.$('#list'));
    await app.pause(app.nav.navigate('/page'));
    expectBox(app.$('#list'), resting, 0.1);
  });
});

describe('a host with a set height and padding', () => {
  it('keeps its screens inside the padding, also during a transition', async () => {
    const app = await mountMarkup(shell('300px', SCREENS, 'padding: 10px 20px 30px 40px'));
    const { left, top } = box(app.host);
    const inside = { left: left + 40, top: top + 10, width: 840, height: 260 };
    expectBox(app.destination('/'), inside);
    await app.pause(app.nav.navigate('/page'));
    expectBox(app.destination('/'), inside);
    expectBox(app.nav.current.element, inside);
  });
});

const RESETS = {
  'in a layer':
    '@layer base { * { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid } }',
  'of every element': '* { position: relative; margin: 0; padding: 0; border: 0 }',
  'by tag name': 'div, p { margin: 0; padding: 0; border: 0 }',
};

for (const [name, reset] of Object.entries(RESETS)) {
  for (const height of ['300px', 'auto']) {
    describe(`under a reset ${name}, in a shell whose height is ${height}`, () => {
      const mount = (rules = '') =>
        mountMarkup(
          `<style>${reset} nav-destination { padding: 40px } ${rules}</style>${shell(height, SCREENS)}`,
        );

      it("gives a template's screen the destination's padding", async () => {
        const app = await mount();
        await open(app, '/page');
        const { left, top } = box(app.host);
        expectBox(app.$('#page'), { left: left + 40, top: top + 40, width: 820 });
      });

      it('lets a rule for the screen itself win', async () => {
        const app = await mount('[data-screen] { padding: 5px }');
        await open(app, '/page');
        expectBox(app.$('#page'), { left: box(app.host).left + 5 });
      });

      it('draws the line between two panes, from top to bottom', async () => {
        const app = await mount();
        await open(app, '/detail');
        const pane = scrollerOf(app.nav.stack[0]);
        expect(getComputedStyle(pane).borderRightWidth).to.equal('1px');
        expectBox(pane, box(app.destination('/')));
        expect(box(pane).height).to.be.at.least(300);
      });
    });
  }
}
