import { expect, fixture, html, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../../src/elements/touch-ripple/define.js';
import { centreOf, click, expectColor, screenshot, watchConsole } from './tag-helpers.js';

const BOX =
  'position: relative; display: block; width: 300px; height: 100px; border: 0; background: #fff';

async function page(attributes = {}) {
  const root = await fixture(
    html`<div style="position: fixed; top: 0; left: 0">
      <button style=${BOX}>Save</button>
      <button id=":r1:" style=${BOX}>Other</button>
    </div>`,
  );
  const [parent, other] = root.children;
  const ripple = document.createElement('touch-ripple');
  for (const [name, value] of Object.entries(attributes)) ripple.setAttribute(name, value);
  parent.append(ripple);
  await ripple.updateComplete;
  return { root, parent, other, ripple };
}

const waves = (ripple) =>
  ripple.shadowRoot.getAnimations().filter((animation) => animation.constructor === Animation);

describe('<touch-ripple>', () => {
  const errors = watchConsole();
  afterEach(() => resetMouse());

  it('spreads from the press until it fills its parent, in --segue-ripple', async () => {
    const { ripple } = await page({
      style: '--segue-ripple: red; --md-ripple-pressed-opacity: 1; --md-ripple-hover-opacity: 0',
    });
    await sendMouse({ type: 'move', position: [40, 50] });
    await sendMouse({ type: 'down' });
    const [wave] = waves(ripple);
    for (const animation of ripple.shadowRoot.getAnimations()) animation.finish();
    wave.pause();
    wave.currentTime = 0;
    const first = await screenshot();
    expectColor(first.at(40, 50), [255, 0, 0]);
    expectColor(first.at(260, 50), [255, 255, 255]);
    wave.finish();
    const last = await screenshot();
    expectColor(last.at(260, 50), [255, 0, 0]);
    expectColor(last.at(310, 50), [255, 255, 255]);
    await sendMouse({ type: 'up' });
  });

  it('answers the keyboard', async () => {
    const { parent, ripple } = await page();
    let clicks = 0;
    parent.addEventListener('click', () => clicks++);
    parent.focus();
    await sendKeys({ press: 'Enter' });
    await waitUntil(() => clicks, 'Enter gave no click.', { timeout: 10_000 });
    expect(waves(ripple).length).to.equal(1);
  });

  it('answers only the element that `for` names, whatever characters its id has', async () => {
    const { parent, other, ripple } = await page({ for: ':r1:' });
    await click(parent);
    expect(waves(ripple).length).to.equal(0);
    await click(other);
    expect(waves(ripple).length).to.equal(1);
  });

  it('answers `forElement`', async () => {
    const { other, ripple } = await page();
    ripple.forElement = other;
    await click(other);
    expect(waves(ripple).length).to.equal(1);
  });

  it('answers its new parent after a move, and not the old one', async () => {
    const { parent, other, ripple } = await page();
    other.append(ripple);
    await click(parent);
    expect(waves(ripple).length).to.equal(0);
    await click(other);
    expect(waves(ripple).length).to.equal(1);
  });

  it('answers the host at the top of a shadow root', async () => {
    const host = await fixture(html`<div style=${BOX}></div>`);
    const ripple = document.createElement('touch-ripple');
    host.attachShadow({ mode: 'open' }).append(ripple);
    await click(centreOf(host));
    expect(waves(ripple).length).to.equal(1);
  });

  it('logs a `for` that names nothing, and falls back to its parent', async () => {
    const { parent, ripple } = await page({ for: 'missing' });
    expect(await errors()).to.have.length(1);
    await click(parent);
    expect(waves(ripple).length).to.equal(1);
    expect(await errors()).to.be.empty;
  });

  it('starts no ripple on a control that is out of sight', async () => {
    const { parent, ripple } = await page();
    parent.style.display = 'none';
    parent.click();
    parent.style.display = 'block';
    expect(waves(ripple).length).to.equal(0);
  });

  it('stays still when disabled', async () => {
    const { parent, ripple } = await page({ disabled: '' });
    await click(parent);
    expect(waves(ripple).length).to.equal(0);
  });

  it('passes the accessibility audit, and defines no md- tag', async () => {
    const { root } = await page();
    await expect(root).to.be.accessible();
    expect(customElements.get('md-ripple')).to.be.undefined;
  });

  it('says what to do when it covers the page for want of a positioned parent', async () => {
    const button = await fixture(html`<button>Save<touch-ripple></touch-ripple></button>`);
    await click(button);
    const [error] = await errors();
    expect(error).to.contain('Give its <button> position: relative');
  });
});
