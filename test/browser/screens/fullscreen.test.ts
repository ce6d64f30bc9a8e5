import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'segue-elements/container-transform.js';
import { containerTransform } from '../../../src/motion/index.js';
import { click, isShown, mountHost, mountMarkup, scrollerOf } from '../../support/host.js';
import { box, expectBox, expectColor, opacity, pixels } from '../../support/motion.js';

const [BLACK, RED, BLUE, GREEN] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 0, 255],
  [0, 255, 0],
];
const art = (id, size) =>
  `<div id="${id}" data-shared="art" style="width: ${size}px; height: ${size}px; background: red"><i></i></div>`;

const partOf = (app, name) => app.destination('/full').shadowRoot.querySelector(`[part=${name}]`);
const flying = (app) => box(partOf(app, 'layer').querySelector('[inert] [inert]'));
const viewport = () => ({ left: 0, top: 0, width: innerWidth, height: innerHeight });

/** A host between two bars. `below` is a mini-player's place. */
const mountShell = ({ home = '', full = '', below = '', background = 'black' }) =>
  mountMarkup(`
    <div style="position: fixed; inset: 0; display: flex; flex-direction: column; background: white">
      <header style="position: relative; z-index: 5; height: 60px; background: lime"></header>
      <nav-host history="memory" style="flex: 1">
        <nav-destination route="/">${home}</nav-destination>
        <nav-destination route="/full" presentation="fullscreen" label="Viewer"
          style="--segue-screen-background: ${background}">${full}</nav-destination>
      </nav-host>
      ${below}
      <footer style="height: 60px; background: lime"></footer>
    </div>`);

async function finish(app, run) {
  run.finish();
  await app.host.settled;
  expect([app.errors, document.getAnimations()]).to.eql([[], []]);
}

async function pressAndPause(app, element) {
  const changed = new Promise((resolve) => app.host.addEventListener('naventer', resolve));
  element.click();
  return app.pause(changed);
}

describe('a fullscreen overlay', () => {
  it('covers the bars with its backdrop, and leaves the screen beneath displayed', async () => {
    const app = await mountShell({
      home: '<p>Home</p>',
      full: '<main style="height: 100%"></main>',
    });
    await finish(app, await app.pause(app.nav.navigate('/full')));
    expectBox(app.$('main'), viewport());
    expectColor((await pixels())(20, 20), BLACK);
    expect(isShown(app.$('p'))).to.be.true;

    app.destination('/full').style.setProperty('--segue-screen-background', 'transparent');
    expectColor((await pixels())(20, 20), GREEN, 'with no backdrop, the bar');
  });

  it('is a named modal that scrolls, that a press leaves open, and that Escape closes', async () => {
    const app = await mountHost(
      `<nav-destination route="/"><a href="/full">Open</a></nav-destination>
       <nav-destination route="/full" presentation=" FullScreen " label="Viewer">
         <button autofocus>Share</button><p style="height: 3000px; width: 10px"></p>
       </nav-destination>`,
      'style="--md-sys-motion-duration-medium2: 0ms"',
    );
    app.$('a').focus();
    const entry = await app.go('/full');
    const dialog = entry.element.shadowRoot.querySelector('dialog');
    expect([dialog.matches(':modal'), dialog.ariaLabel]).to.eql([true, 'Viewer']);
    expect(document.activeElement).to.equal(app.$('button'));
    expect(entry.scroller).to.equal(scrollerOf(entry));
    expect(entry.scroller.scrollHeight).to.be.above(3000);

    await click(partOf(app, 'scrim'));
    expect(app.urls()).to.eql(['/', '/full']);
    await sendKeys({ press: 'Escape' });
    await app.host.settled;
    expect([app.urls(), document.activeElement]).to.eql([['/'], app.$('a')]);
  });

  it('flies a photo out over the bars while its backdrop fades in, and back', async () => {
    const app = await mountShell({ home: art('thumb', 40), full: art('photo', 200) });
    const open = await app.pause(app.nav.navigate('/full'));
    expectBox(flying(app), box(app.$('#thumb')));
    open.seek(0.2);
    expect(opacity(partOf(app, 'scrim'))).to.be.closeTo(opacity(partOf(app, 'surface')), 0.01);
    expect(opacity(partOf(app, 'scrim'))).to.be.within(0.3, 0.7);
    open.seek(0.5);
    expect(opacity(app.$('#thumb')), 'a second copy').to.equal(0);
    open.seek(0.8);
    expectColor((await pixels())(20, 30), RED, 'over the bar');
    await finish(app, open);

    const close = await app.pause(app.nav.back());
    expectBox(flying(app), box(app.$('#photo')));
    close.seek(1);
    expectBox(flying(app), box(app.$('#thumb')));
    await finish(app, close);
  });
});

describe('a mini-player outside the host', () => {
  it('grows into the full player, whose backdrop fills the container, and shrinks back', async () => {
    const below = `<container-transform route="/full">
      <div id="mini" style="height: 50px; background: red">Song</div>
    </container-transform>`;
    const app = await mountShell({ below, background: 'blue' });
    const mini = box(app.$('#mini'));
    const surface = () => partOf(app, 'surface');

    const open = await pressAndPause(app, app.$('#mini'));
    expectBox(surface(), { top: mini.top, width: mini.width });
    open.seek(0.2);
    const { top } = box(surface());
    const colorAt = await pixels();
    expectColor(colorAt(200, top + 10), BLUE, 'the container');
    expect(colorAt(200, 10)[2], 'the blue above the container').to.be.below(10);
    await finish(app, open);

    const close = await app.pause(app.nav.back());
    expectBox(surface(), viewport());
    close.seek(1);
    expectBox(surface(), { top: mini.top, width: mini.width });
    expectColor((await pixels())(200, mini.top + 25), RED, 'the mini-player');
    await finish(app, close);
  });

  it('leaves its art out of the container, since that flies on its own', async () => {
    const below = `<container-transform route="/full" style="background: blue">${art('mini', 40)}</container-transform>`;
    const app = await mountShell({ below, full: art('cover', 200) });
    await pressAndPause(app, app.$('#mini'));
    const { left, top } = box(app.$('#mini'));
    partOf(app, 'layer').style.display = 'none';
    expectColor((await pixels())(left + 20, top + 20), BLUE);
  });

  it('takes the player back whatever opened it, if the transition names it', async () => {
    const app = await mountShell({ below: '<div id="mini" style="height: 50px"></div>' });
    await app.go('/full', { transition: 'none' });
    const transition = containerTransform({ from: app.$('#mini') });
    (await app.pause(app.nav.back({ transition }))).seek(1);
    expectBox(partOf(app, 'surface'), { top: box(app.$('#mini')).top });
  });

  it('shares its art with the player, ahead of a row that has the same key', async () => {
    const below = `<a id="link" data-route="/full">${art('mini', 40)}</a>`;
    const app = await mountShell({ home: art('row', 60), full: art('cover', 200), below });
    const open = await pressAndPause(app, app.$('#link'));
    expectBox(flying(app), box(app.$('#mini')));
    await finish(app, open);

    const close = await app.pause(app.nav.back());
    close.seek(1);
    expectBox(flying(app), box(app.$('#mini')));
    await finish(app, close);
  });

  it('takes the art back from a player that a script opened, but not from a dialog', async () => {
    const app = await mountShell({ full: art('cover', 200), below: art('mini', 40) });
    await app.go('/full', { transition: 'none' });
    const close = await app.pause(app.nav.back({ transition: 'fade' }));
    close.seek(1);
    expectBox(flying(app), box(app.$('#mini')));
    await finish(app, close);

    app.destination('/full').presentation = 'dialog';
    await app.host.settled;
    await app.pause(app.nav.navigate('/full'));
    expect(partOf(app, 'layer').childElementCount).to.equal(0);
  });
});
