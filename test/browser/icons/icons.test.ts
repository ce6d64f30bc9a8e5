import { expect, fixture, html } from '@open-wc/testing';
import { LitElement } from 'lit';
import { BUILT_IN_ICONS } from '../../../src/icons/built-in.js';
import { iconRegistry } from '../../../src/icons/registry.js';
import { iconStyles, registerIcons, renderIcon } from '../../../src/icons/icons.js';
import { SegueError } from '../../../src/support/segue-error.js';
import { expectColor, screenshot, watchConsole } from '../elements/tag-helpers.js';

const RED = [255, 0, 0];
const WHITE = [255, 255, 255];
const LEFT_HALF = 'M0 0h12v24H0z';

customElements.define(
  'test-icon',
  class extends LitElement {
    static properties = { icon: {} };
    static styles = iconStyles;
    render = () => renderIcon(this.icon);
  },
);

const icon = (value, dir = 'ltr') =>
  fixture(
    html`<test-icon
      icon=${value}
      dir=${dir}
      style="position: fixed; top: 0; left: 0; color: red"
    ></test-icon>`,
  );
const pathOf = (element) => element.shadowRoot.querySelector('path')?.getAttribute('d');

async function expectLeftHalf() {
  const { at } = await screenshot();
  expectColor(at(6, 12), RED);
  expectColor(at(18, 12), WHITE);
}

describe('icons', () => {
  const errors = watchConsole();

  it('draws every built-in icon inside a 24px box that screen readers skip', async () => {
    for (const name of Object.keys(BUILT_IN_ICONS)) {
      const svg = (await icon(` ${name.toUpperCase()};`)).shadowRoot.querySelector('svg');
      const { x, y, width, height } = svg.querySelector('path').getBBox();
      expect(Math.min(x, y), name).to.be.at.least(2);
      expect(Math.max(x + width, y + height), name).to.be.within(16, 22);
      expect(svg.getBoundingClientRect()).to.include({ width: 24, height: 24 });
      expect(svg.getAttribute('aria-hidden')).to.equal('true');
    }
  });

  it('fills path data in the colour of the text', async () => {
    await icon(LEFT_HALF);
    await expectLeftHalf();
  });

  it('takes a path on the grid of Material Symbols', async () => {
    await icon('M0-960h480V0H0z');
    await expectLeftHalf();
  });

  it('paints the shape of an image in the colour of the text', async () => {
    const image = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${LEFT_HALF}"/></svg>`;
    const element = await icon(`data:image/svg+xml,${encodeURIComponent(image)}`);
    while ((await screenshot()).at(6, 12)[1] > 0) await element.updateComplete;
    await expectLeftHalf();
  });

  it('turns the back arrow round in right-to-left text, and leaves a check', async () => {
    const transformOf = async (...args) =>
      getComputedStyle((await icon(...args)).shadowRoot.querySelector('svg')).transform;
    expect(await transformOf('back', 'rtl')).to.equal('matrix(-1, 0, 0, 1, 0, 0)');
    expect(await transformOf('back', 'ltr')).to.equal('none');
    expect(await transformOf('check', 'rtl')).to.equal('none');
  });

  it('redraws icons on the page, and those put back on it, when their name is registered', async () => {
    registerIcons({ Flag: 'M1 1h2v2z' });
    const [shown, away] = [await icon('flag'), await icon('flag')];
    const parent = away.parentNode;
    away.remove();
    registerIcons({ flag: LEFT_HALF });
    parent.append(away);
    expect([pathOf(shown), pathOf(away)]).to.eql([LEFT_HALF, LEFT_HALF]);
  });

  it('does not complain of a name that is registered straight after its first use', async () => {
    const element = await icon('add');
    element.icon = 'late';
    element.performUpdate();
    registerIcons({ late: LEFT_HALF });
    expect(await errors()).to.be.empty;
    expect(pathOf(element)).to.equal(LEFT_HALF);
  });

  it('keeps no hold on an icon that has left the page', async () => {
    const { watchers } = iconRegistry();
    const element = await icon('add');
    expect(watchers.size).to.equal(1);
    element.remove();
    expect(watchers.size).to.equal(0);
  });

  it('logs an unknown name or a bad path once, and leaves an empty box', async () => {
    const icons = [await icon('constructor'), await icon('constructor'), await icon('M1 1L2')];
    const [unknown, bad, ...rest] = await errors();
    expect(unknown).to.match(/^unknown-icon: .*"constructor".*registerIcons/);
    expect(bad).to.match(/^bad-path: .*needs a number/);
    expect(rest).to.be.empty;
    expect(icons.map(pathOf)).to.eql([undefined, undefined, undefined]);
    expect(icons[0].offsetWidth).to.equal(24);
  });

  it('registers none of a set in which one path is bad', () => {
    expect(() => registerIcons({ good: LEFT_HALF, bad: '<svg>' })).to.throw(SegueError, '"bad"');
    expect(iconRegistry().drawings.has('good')).to.be.false;
  });

  it('logs an image that does not load', async () => {
    await icon('/test/nowhere.png');
    let error;
    while (!error) [error] = await errors();
    expect(error).to.match(/^image-missing: .*nowhere\.png/);
  });
});
