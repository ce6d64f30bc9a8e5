import { expect, waitUntil } from '@open-wc/testing';
import '../../../src/elements/fab-morph/define.js';
import '../../../src/elements/nav-snackbar/define.js';
import { mountMarkup } from '../../support/host.js';
import { imitateKeyboard } from '../../support/keyboard.js';

const HEIGHT = 250;
const FORM = '<input id="first"><div style="height: 900px"></div><input id="last">';
const FAB =
  '<fab-morph label="Add" style="position: fixed; bottom: 16px; right: 16px"></fab-morph>';

const mountApp = (hostStyle, home = FORM + FAB, hostAttributes = 'transition="none"') =>
  mountMarkup(`
    <style>
      body { margin: 0; --md-sys-motion-duration-medium2: 0s; --md-sys-motion-duration-short3: 0s }
      input { display: block }
    </style>
    <nav-host history="memory" ${hostAttributes} style="${hostStyle}">
      <nav-destination route="/">${home}</nav-destination>
      <nav-destination route="/detail" presentation="detail">Detail</nav-destination>
      ${['sheet', 'dialog', 'fullscreen']
        .map(
          (kind) => `<nav-destination route="/${kind}" presentation="${kind}" transition="none">
            <div style="height: 900px"></div><input id="in-${kind}">
          </nav-destination>`,
        )
        .join('')}
      <nav-destination route="/low" presentation="sheet" snap-points="30%" transition="none">
        <input id="in-low">
      </nav-destination>
    </nav-host>
    <nav-snackbar></nav-snackbar>`);

const boxOf = (element) => element.getBoundingClientRect();
const surfaceOf = ({ nav }) => nav.current.element.shadowRoot.querySelector('[part=surface]');
const insetOf = (element) => getComputedStyle(element).getPropertyValue('--segue-keyboard-inset');
const keyboardTop = () => innerHeight - HEIGHT;

function typeIn(field, offsetTop = 0) {
  field.focus();
  imitateKeyboard(HEIGHT, offsetTop);
}

function expectInView(element, offsetTop = 0) {
  expect(boxOf(element).top).to.be.at.least(offsetTop - 1);
  expect(boxOf(element).bottom).to.be.at.most(keyboardTop() + offsetTop + 1);
}

describe('the on-screen keyboard', () => {
  afterEach(() => {
    imitateKeyboard(0);
    scrollTo(0, 0);
  });

  it('is published to content and to tags outside the host, until it or the host goes', async () => {
    const { $, root, host } = await mountApp('height: 100vh');
    typeIn($('#first'));
    expect([$('#first'), root].map(insetOf)).to.eql(['250px', '250px']);
    imitateKeyboard(0);
    expect(insetOf(root)).to.equal('');
    imitateKeyboard(HEIGHT);
    host.remove();
    expect(insetOf(root)).to.equal('');
  });

  it('is not seen without a field, but stays when the focus moves on to a button', async () => {
    const { $, root } = await mountApp('height: 100vh');
    $('#first').focus();
    $('fab-morph').focus();
    imitateKeyboard(HEIGHT);
    expect(insetOf(root)).to.equal('');
    typeIn($('#first'));
    $('fab-morph').focus();
    imitateKeyboard(HEIGHT + 10);
    expect(insetOf(root)).to.equal('260px');
  });

  it('writes nothing for events that change nothing, nor until a pan has stopped', async () => {
    const { $, root } = await mountApp('height: 100vh');
    typeIn($('#first'));
    const writes = [];
    const observer = new MutationObserver((records) => writes.push(...records));
    observer.observe(document.documentElement, { attributes: true });
    visualViewport.dispatchEvent(new Event('resize'));
    for (const offsetTop of [20, 40, 60]) imitateKeyboard(HEIGHT, offsetTop);
    await waitUntil(() => insetOf(root) === '190px');
    observer.disconnect();
    expect(writes).to.have.length(1);
  });

  for (const [layout, style] of [
    ['a host that has a height', 'height: 100vh'],
    ['a page that scrolls', 'min-height: 100vh'],
  ]) {
    it(`covers neither the field nor the FAB in ${layout}, and leaves no trace`, async () => {
      const { $, host, nav } = await mountApp(style);
      const measure = () => [boxOf($('fab-morph')).bottom, nav.current.scroller.scrollHeight];
      const before = measure();
      typeIn($('#last'));
      expectInView($('#last'));
      expect(boxOf($('fab-morph')).bottom).to.be.closeTo(keyboardTop() - 16, 1);
      $('#first').focus({ preventScroll: true });
      expectInView($('#first'));
      imitateKeyboard(0);
      expect(measure()).to.eql(before);
      expect(host.getAttribute('style')).to.equal(style);
    });
  }

  it('reaches a field at the bottom of a page that is too short to scroll', async () => {
    const { $ } = await mountApp('min-height: 100vh', '<input style="margin-top: 75vh">');
    typeIn($('input'));
    expectInView($('input'));
  });

  it('takes from a host only what it covers of it', async () => {
    const { $, nav, host } = await mountApp(`height: ${keyboardTop() + 40}px`);
    typeIn($('#last'));
    expect(boxOf(nav.current.scroller).bottom).to.be.closeTo(keyboardTop(), 1);
    expect(host.offsetHeight).to.equal(keyboardTop() + 40);
  });

  it('shortens the list beside a detail that scrolls with the page', async () => {
    const { $, go } = await mountApp('width: 900px; min-height: 100vh');
    await go('/detail');
    typeIn($('#last'));
    expectInView($('#last'));
  });

  it('leaves alone a FAB that scrolls with the content', async () => {
    const { $ } = await mountApp('', '<input><fab-morph style="margin-top: 80vh"></fab-morph>');
    const { top } = boxOf($('fab-morph'));
    typeIn($('input'));
    expect(boxOf($('fab-morph')).top).to.equal(top);
  });

  for (const kind of ['sheet', 'dialog', 'fullscreen']) {
    it(`keeps a ${kind} and its field in view, also when the browser pans`, async () => {
      const app = await mountApp('height: 100vh');
      await app.go(`/${kind}`);
      const before = boxOf(surfaceOf(app)).toJSON();
      for (const offsetTop of [0, 90]) {
        typeIn(app.$(`#in-${kind}`), offsetTop);
        expectInView(surfaceOf(app), offsetTop);
        expectInView(app.$(`#in-${kind}`), offsetTop);
        expect(boxOf(surfaceOf(app)).height).to.be.at.least(keyboardTop() - 25);
        imitateKeyboard(0);
        expect(boxOf(surfaceOf(app)).toJSON()).to.eql(before);
      }
    });
  }

  it('opens a sheet on top of a keyboard that is up, at the height of its snap point', async () => {
    const app = await mountApp('height: 100vh');
    typeIn(app.$('#first'));
    await app.go('/low');
    expect(boxOf(surfaceOf(app)).bottom).to.be.closeTo(keyboardTop(), 1);
    expect(boxOf(surfaceOf(app)).height).to.be.closeTo(innerHeight * 0.3, 1);
  });

  it('reveals a field that was focused while its sheet was still coming in', async () => {
    const app = await mountApp('height: 100vh; --md-sys-motion-duration-medium2: 1ms');
    const run = await app.pause(app.nav.navigate('/sheet', { transition: 'slide-bottom' }));
    app.$('#in-sheet').focus({ preventScroll: true });
    imitateKeyboard(HEIGHT);
    run.finish();
    await waitUntil(() => boxOf(app.$('#in-sheet')).bottom <= keyboardTop());
    expectInView(surfaceOf(app));
  });

  it('lifts a FAB only once for a keyboard that was up before its field was focused', async () => {
    const { $ } = await mountApp('height: 100vh');
    imitateKeyboard(HEIGHT);
    $('#first').focus();
    expect(boxOf($('fab-morph')).bottom).to.be.closeTo(keyboardTop() - 16, 1);
  });

  it('slides a sheet up from where it was', async () => {
    const app = await mountApp('height: 100vh; --md-sys-motion-duration-medium2: 10s');
    await app.go('/low');
    typeIn(app.$('#in-low'));
    const [glide] = surfaceOf(app).getAnimations();
    glide.pause();
    glide.currentTime = 0;
    expect(boxOf(surfaceOf(app)).bottom).to.be.closeTo(innerHeight, 1);
    glide.finish();
    expect(boxOf(surfaceOf(app)).bottom).to.be.closeTo(keyboardTop(), 1);
  });

  it('has a snackbar above it, and the FAB above that', async () => {
    const { $ } = await mountApp('width: 400px; height: 100vh');
    const message = new AbortController();
    $('nav-snackbar').show('Saved', { signal: message.signal });
    const snackbar = document.body.lastElementChild.shadowRoot.querySelector('.snackbar');
    typeIn($('#first'));
    expect(boxOf(snackbar).bottom).to.be.closeTo(keyboardTop() - 16, 1);
    expect(boxOf($('fab-morph')).bottom).to.be.closeTo(boxOf(snackbar).top - 16, 1);
    $('#last').focus();
    await waitUntil(() => boxOf(snackbar).bottom <= boxOf($('#last')).top);
    message.abort();
    await waitUntil(() => !snackbar.isConnected);
  });
});
