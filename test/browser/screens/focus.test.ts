import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, isShown, mountHost, mountMarkup } from '../../support/host.js';

const SCREENS = `
  <nav-destination route="/" label="Home">
    <button id="first">First</button><a id="opener" href="/a">Open</a>
  </nav-destination>
  <nav-destination route="/a" label="Second"><button id="inside">Inside</button></nav-destination>
  <nav-destination route="/form"><template><h1>Form</h1><input aria-label="Name" autofocus></template></nav-destination>`;

describe('focus', () => {
  it('goes into a pushed screen, where Tab reaches its first control', async () => {
    const app = await mountHost(SCREENS);
    await click(app.$('#opener'));
    await app.host.settled;
    expect(document.activeElement).to.equal(app.destination('/a'));
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement.id).to.equal('inside');
  });

  it('returns to the opener on a pop, however it was pressed', async () => {
    const app = await mountHost(SCREENS, 'transition="fade"');
    const byKeyboard = () => (app.$('#opener').focus(), sendKeys({ press: 'Enter' }));
    for (const open of [() => click(app.$('#opener')), byKeyboard]) {
      await open();
      await app.host.settled;
      await app.back();
      expect(document.activeElement.id).to.equal('opener');
    }
  });

  it('returns to an element whose script navigated, even if a guard made that wait', async () => {
    const app = await mountHost(SCREENS);
    const button = document.createElement('button');
    button.onclick = () => app.host.nav.navigate('/form');
    app.$('#opener').after(button);
    app.host.nav.guard(() => new Promise((resolve) => setTimeout(resolve)));
    // As in Safari, this click does not focus the button.
    button.click();
    await app.host.settled;
    await app.back();
    expect(document.activeElement).to.equal(button);
  });

  it('does not take a landmark for the control whose script navigated', async () => {
    const app = await mountHost(SCREENS, 'role="main"');
    const control = document.createElement('span');
    control.attachShadow({ mode: 'open' }).innerHTML = '<button>Open</button>';
    control.onclick = () => app.host.nav.navigate('/a');
    app.$('#opener').after(control);
    control.shadowRoot.querySelector('button').focus();
    await sendKeys({ press: 'Enter' });
    await app.host.settled;
    await app.back();
    expect(document.activeElement).to.equal(control);
  });

  it('goes to an autofocus element', async () => {
    const app = await mountHost(SCREENS);
    await app.go('/form');
    expect(document.activeElement).to.equal(app.$('input'));
  });

  it('is not taken at the start, nor from a field outside the host', async () => {
    const app = await mountMarkup(
      `<input id="search"><nav-host history="memory">${SCREENS}</nav-host>`,
    );
    expect(document.activeElement).to.equal(document.body);
    app.$('#search').focus();
    await app.go('/a');
    expect(document.activeElement.id).to.equal('search');
  });
});

describe('a covered screen', () => {
  it('is out of the tab order from the first frame of its exit, and then not rendered', async () => {
    const app = await mountMarkup(`<button id="before">Before</button>
      <nav-host history="memory" style="height: 200px">${SCREENS}</nav-host>`);
    const run = await app.pause(app.nav.navigate('/a'));
    expect([isShown(app.$('#first')), app.destination('/').inert]).to.eql([true, true]);
    app.$('#before').focus();
    await sendKeys({ press: 'Tab' });
    expect(app.destination('/a').contains(document.activeElement)).to.equal(true);
    run.finish();
    await app.host.settled;
    expect(isShown(app.$('#first'))).to.equal(false);
  });

  it('stays hidden whatever display the page gives to destinations', async () => {
    const app = await mountHost(
      `<style>nav-destination { display: flex !important }</style>${SCREENS}`,
    );
    expect(isShown(app.$('#inside'))).to.equal(false);
  });
});

describe('for a screen reader', () => {
  it('each new screen is announced by its label, or else by its heading', async () => {
    const app = await mountHost(SCREENS);
    const region = app.host.shadowRoot.querySelector('[aria-live=polite]');
    expect(region.textContent).to.equal('');
    await app.go('/a');
    expect(region.textContent).to.equal('Second');
    await app.go('/form');
    expect(region.textContent).to.equal('Form');
    await expect(app.host).to.be.accessible();
  });
});
