import { expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mountMarkup, scrollerOf } from '../../support/host.js';
import {
  boxOf,
  COLUMN,
  finishMotion,
  FLOWING,
  frames,
  LONG,
  names,
  part,
  pausedRun,
  press,
  quietConsole,
  screenshot,
  shell,
  TABS,
  urls,
} from './bar-helpers.js';

const SCREENS = `
  <nav-destination route="/" label="Places">${LONG}</nav-destination>
  <nav-destination route="/places/:id" label="Place [[id]]">
    <template><nav-action icon="share" label="Share"></nav-action></template>
  </nav-destination>
  <nav-destination route="/photo" label="Photo" app-bar="hidden">${LONG}</nav-destination>
  <nav-destination route="/ask" label="Ask" presentation="dialog">Sure?</nav-destination>`;

const title = (bar) => part(bar, 'title').textContent.trim();
const contentOf = (bar) => [title(bar), ...names(bar, 'up'), ...names(bar, 'action')];

describe('<nav-app-bar>', () => {
  quietConsole();

  it('shows the screen’s label, and Up when there is somewhere to go', async () => {
    const { appBar, nav, go, settled } = await shell(SCREENS);
    expect(contentOf(appBar)).to.eql(['Places']);
    await go('/places/7');
    expect(contentOf(appBar)).to.eql(['Place 7', 'Back', 'Share']);
    await press(part(appBar, 'up'));
    await settled();
    expect([urls(nav), contentOf(appBar)]).to.eql([['/'], ['Places']]);
  });

  it('has Material’s measurements, mirrored right to left', async () => {
    const { frame, appBar, go } = await shell(SCREENS);
    expect([boxOf(appBar), boxOf(part(appBar, 'title'))[0]]).to.eql([[0, 0, 400, 64], 16]);
    await go('/places/7');
    const boxes = () => ['up', 'title', 'action'].map((name) => boxOf(part(appBar, name)));
    const expected = [
      [8, 12, 40, 40],
      [56, 18, 288, 28],
      [352, 12, 40, 40],
    ];
    expect(boxes()).to.eql(expected);
    expect(appBar.shadowRoot.elementFromPoint(5, 9)).to.equal(part(appBar, 'up'));
    frame.dir = 'rtl';
    expect(boxes()).to.eql(expected.toReversed());
  });

  it('follows a label as it changes, as text, without growing', async () => {
    const { appBar, nav, go } = await shell(SCREENS);
    await go('/places/7');
    nav.current.setArgs({ id: '<b>8</b>' });
    await appBar.updateComplete;
    expect(title(appBar)).to.equal('Place <b>8</b>');
    nav.current.label = 'A very long title '.repeat(9);
    await appBar.updateComplete;
    expect(title(appBar)).to.contain('very long');
    expect(boxOf(part(appBar, 'title'))).to.eql([56, 18, 288, 28]);
  });

  it('keeps the old screen’s title and buttons while the next one loads, and under a dialog', async () => {
    const { appBar, host, nav, go, settled } = await shell(SCREENS);
    await go('/ask');
    expect(contentOf(appBar)).to.eql(['Places']);
    await nav.back();
    let finish;
    host.children[1].load = () => new Promise((resolve) => (finish = resolve));
    await settled();
    await nav.navigate('/places/7');
    await frames();
    expect(contentOf(appBar)).to.eql(['Places']);
    finish();
    await settled();
    await go('/ask');
    expect(contentOf(appBar)).to.eql(['Place 7', 'Back', 'Share']);
  });

  it('has Up for a screen whose parent is not on the stack, but not at a tab’s root', async () => {
    const { appBar, nav, go, settled } = await shell(TABS);
    await go('/me');
    expect(contentOf(appBar)).to.eql(['Me']);
    await nav.setStack(['/places/7']);
    await settled();
    part(appBar, 'up').focus();
    await sendKeys({ press: 'Enter' });
    expect(urls(nav)).to.eql(['/places']);
  });

  it('changes nothing when Up is vetoed', async () => {
    const { appBar, nav, go, settled } = await shell(SCREENS);
    await go('/places/7');
    let asked = 0;
    nav.current.beforeLeave(() => ++asked < 0);
    await press(part(appBar, 'up'));
    await settled();
    expect([asked, urls(nav), title(appBar)]).to.eql([1, ['/', '/places/7'], 'Place 7']);
  });

  it('keeps its tint while the list beside a detail is scrolled', async () => {
    const app = await mountMarkup(`<nav-app-bar></nav-app-bar>
      <nav-host history="memory" transition="none" style="width: 900px; height: 300px">
        <nav-destination route="/"><p style="height: 900px">List</p></nav-destination>
        <nav-destination route="/one" presentation="detail">One</nav-destination>
      </nav-host>`);
    const color = () => getComputedStyle(part(app.$('nav-app-bar'), 'bar')).backgroundColor;
    await app.go('/one');
    const resting = color();
    scrollerOf(app.nav.stack[0]).scrollTop = 100;
    await waitUntil(() => color() !== resting);
    scrollerOf(app.nav.stack[0]).scrollTop = 0;
    await waitUntil(() => color() === resting);
  });

  it('takes a tint while the screen is scrolled', async () => {
    const { appBar, host, go, settled } = await shell(SCREENS);
    const color = () => getComputedStyle(part(appBar, 'bar')).backgroundColor;
    const resting = color();
    host.querySelector('div').scrollIntoView({ block: 'center' });
    await settled();
    expect(color()).to.not.equal(resting);
    await go('/places/7');
    expect(color()).to.equal(resting);
  });

  for (const [name, layout] of Object.entries({ 'its own height': COLUMN, 'no height': FLOWING })) {
    it(`hides for one screen and moves neither, around a host with ${name}`, async () => {
      const { appBar, host, nav, settled } = await shell(SCREENS, {
        layout,
        host: 'transition="fade"',
      });
      const [list, photo] = host.querySelectorAll('div');
      const tops = () => [list, photo].map((content) => boxOf(content)[1]);
      for (const [navigate, shown, top] of [
        [() => nav.navigate('/photo'), photo, 0],
        [() => nav.back(), list, 64],
      ]) {
        const run = await pausedRun(host, navigate);
        for (const progress of [0, 0.5, 0.99]) {
          run.seek(progress);
          expect(tops()).to.eql([64, 0]);
        }
        run.finish();
        await settled();
        expect([boxOf(shown)[1], appBar.offsetHeight]).to.eql([top, top]);
      }
    });

    it(`comes back over the leaving screen, with no gap, around a host with ${name}`, async () => {
      const { host, nav, go, settled } = await shell(SCREENS, {
        layout,
        host: 'transition="fade"',
      });
      const [list] = host.querySelectorAll('div');
      await go('/photo');
      const run = await pausedRun(host, () => nav.back());
      run.seek(0);
      expect((await screenshot())(200, 32)).to.eql([255, 0, 0, 255]);

      const next = await pausedRun(host, () => nav.navigate('/places/7'));
      expect(boxOf(list)[1]).to.equal(64);
      next.finish();
      await settled();
      expect(boxOf(host.shadowRoot.querySelector('.stage'))).to.eql(boxOf(host));
    });

    it(`goes and comes without moving a screen that was leaving already, around a host with ${name}`, async () => {
      const { host, nav } = await shell(SCREENS, { layout, host: 'transition="fade"' });
      const [list] = host.querySelectorAll('div');
      let run;
      for (const move of [
        () => nav.navigate('/places/7'),
        () => nav.navigate('/photo'),
        () => nav.back(),
      ]) {
        run = await pausedRun(host, move);
        run.seek(0.1);
        expect(boxOf(list)[1], nav.current.url).to.equal(64);
      }
      run.finish();
    });
  }

  it('slides away with its title, and then takes no input', async () => {
    const { appBar, host, nav, go } = await shell(SCREENS);
    await go('/places/7');
    const run = await pausedRun(host, () => nav.navigate('/photo'));
    run.seek(0.2);
    expect(boxOf(part(appBar, 'bar'))[1]).to.be.within(-60, -4);
    expect(title(appBar)).to.equal('Place 7');
    run.finish();
    finishMotion(appBar);
    await host.settled;
    part(appBar, 'up').focus();
    expect(appBar.shadowRoot.activeElement).to.be.null;
    expect(document.elementFromPoint(28, 32).parentElement.route).to.equal('/photo');
  });

  it('starts hidden, with no motion, on a screen that hides it', async () => {
    const frame = await fixture(
      `<div><nav-app-bar></nav-app-bar><nav-host history="memory" start="/photo">${SCREENS}</nav-host></div>`,
    );
    const [appBar, host] = frame.children;
    await host.settled;
    expect([appBar.offsetHeight, appBar.shadowRoot.getAnimations()]).to.eql([0, []]);
  });

  it('serves the host that it is given, its own actions included', async () => {
    const shared = '<nav-action label="Open" route="/places/7"></nav-action>';
    const { appBar, nav, settled } = await shell(SCREENS, { shared });
    const other = await fixture(`<nav-host history="memory" start="/me">${TABS}</nav-host>`);
    await other.settled;
    appBar.forElement = other;
    await settled();
    expect(title(appBar)).to.equal('Me');
    await press(part(appBar, 'action'));
    expect([nav.current.url, other.nav.current.url]).to.eql(['/', '/places/7']);
  });

  it('catches up after it was detached', async () => {
    const { frame, appBar, go, settled } = await shell(SCREENS);
    appBar.remove();
    await go('/places/7');
    frame.prepend(appBar);
    await settled();
    expect(contentOf(appBar)).to.eql(['Place 7', 'Back', 'Share']);
  });

  it('passes the accessibility audit, with or without a host, and takes other words', async () => {
    await expect(await fixture('<nav-app-bar></nav-app-bar>')).to.be.accessible();
    const { appBar, go } = await shell(SCREENS);
    appBar.setAttribute('up-label', 'Voltar');
    await go('/places/7');
    expect(names(appBar, 'up')).to.eql(['Voltar']);
    await expect(appBar).to.be.accessible();
  });
});
