import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { centreOf, click, isShown, mountHost, scrollerOf } from '../../support/host.js';
import { drag } from '../../support/drag.js';

const SCREENS = `
  <nav-destination route="/"><a id="opener" href="/ask">Ask</a></nav-destination>
  <nav-destination route="/a">A</nav-destination>
  <nav-destination route="/ask" presentation=" Dialog" label="Discard?">
    <p>Sure?</p><button id="yes" data-route="back">Yes</button>
  </nav-destination>
  <nav-destination route="/filter" presentation="sheet" label="Filter" snap-points="200px, 400">
    <template><a href="/ask">Reset</a><p style="height: 900px">Long</p></template>
  </nav-destination>`;

const partOf = ({ element }, name) => element.shadowRoot.querySelector(`[part=${name}]`);
const dialogOf = ({ element }) => element.shadowRoot.querySelector('dialog');
const mount = () =>
  mountHost(SCREENS, '', ({ root }) => {
    for (const token of ['medium2', 'medium4', 'short3', 'long1', 'long2']) {
      root.style.setProperty(`--md-sys-motion-duration-${token}`, '30ms');
    }
  });

describe('a dialog', () => {
  it('is a named modal over a screen that stays visible but takes no input', async () => {
    const app = await mount();
    await click(app.$('#opener'));
    await app.host.settled;
    const dialog = dialogOf(app.nav.current);
    expect([dialog.matches(':modal'), dialog.ariaLabel]).to.eql([true, 'Discard?']);
    expect([isShown(app.$('#opener')), app.nav.stack[0].lifecycle]).to.eql([true, 'visible']);
    app.$('#opener').focus();
    expect(app.destination('/ask').contains(document.activeElement)).to.equal(true);
    await expect(app.host).to.be.accessible();
    await click(app.$('#yes'));
    await app.host.settled;
    expect([document.activeElement.id, isShown(app.$('#yes'))]).to.eql(['opener', false]);
  });

  it('stays above the sheet whose guard opens it, however often Escape is pressed', async () => {
    const app = await mount();
    const sheet = await app.go('/filter');
    sheet.beforeLeave(() => (app.nav.navigate('/ask'), false));
    const link = sheet.element.querySelector('a');
    link.style.cssText = 'display: block; margin-top: 80px';
    link.focus();
    scrollerOf(sheet).scrollTop = 40;
    for (let presses = 1; presses <= 5; presses++) {
      await sendKeys({ press: 'Escape' });
      await nextFrame();
      await app.host.settled;
      expect(app.urls()).to.have.length(2 + (presses % 2));
      const holder = presses % 2 ? app.nav.current.element : link;
      expect(holder.contains(document.activeElement), `press ${presses}`).to.equal(true);
      expect(scrollerOf(sheet).scrollTop).to.equal(40);
    }
    await click(app.$('#yes'));
    expect(app.urls()).to.eql(['/', '/filter']);
  });

  it('goes back under a sheet when its children return to an entry beneath that', async () => {
    const app = await mount();
    for (const url of ['/ask', '/filter', '/ask']) await app.go(url);
    await app.back();
    const sheet = app.nav.current;
    expect(sheet.element.contains(document.activeElement)).to.equal(true);
    await click(sheet.element.querySelector('a'));
    expect(app.urls()).to.eql(['/', '/ask', '/filter', '/ask']);
  });

  it('keeps its place under a sheet, which keeps the focus, when the host is moved', async () => {
    const app = await mount();
    await app.go('/ask');
    const sheet = await app.go('/filter');
    app.root.append(app.host);
    await nextFrame();
    await nextFrame();
    expect(sheet.element.contains(document.activeElement)).to.equal(true);
    await click(sheet.element.querySelector('a'));
    expect(app.urls()).to.eql(['/', '/ask', '/filter', '/ask']);
  });

  it('takes an Escape that is held down as one press', async () => {
    const app = await mount();
    for (const url of ['/filter', '/ask']) await app.go(url);
    for (let repeats = 0; repeats < 4; repeats++) {
      await sendKeys({ down: 'Escape' });
      await nextFrame();
      await app.host.settled;
    }
    await sendKeys({ up: 'Escape' });
    expect(app.urls()).to.eql(['/', '/filter']);
  });

  it('is the only one that Escape dismisses, of several that a script opened', async () => {
    const app = await mount();
    for (const url of ['/filter', '/filter?again', '/ask']) await app.go(url);
    for (const depth of [3, 2, 1]) {
      await sendKeys({ press: 'Escape' });
      await nextFrame();
      await app.host.settled;
      expect(app.urls()).to.have.length(depth);
    }
  });

  for (const [way, dismiss] of Object.entries({
    Escape: () => sendKeys({ press: 'Escape' }),
    'the scrim': () => sendMouse({ type: 'click', position: [5, 5] }),
  })) {
    it(`is dismissed by ${way}, one overlay at a time`, async () => {
      const app = await mount();
      await app.go('/filter');
      await click(app.nav.current.element.querySelector('a'));
      await app.host.settled;
      for (const expected of [['/', '/filter'], ['/']]) {
        await dismiss();
        await app.host.settled;
        expect(app.urls()).to.eql(expected);
      }
    });

    it(`stays open, however often ${way} is tried, while a guard says no`, async () => {
      const app = await mount();
      const entry = await app.go('/ask');
      entry.beforeLeave(() => false);
      for (let tries = 0; tries < 3; tries++) await dismiss();
      await waitUntil(() => dialogOf(entry).matches(':modal'));
      expect(app.urls()).to.eql(['/', '/ask']);
    });
  }

  it('answers with the button of a <form method="dialog">', async () => {
    const app = await mount();
    app.destination('/ask').innerHTML =
      '<form method="dialog"><button value="ok">OK</button></form>';
    const answer = app.nav.navigateForResult('/ask');
    await app.host.settled;
    await click(app.$('form button'));
    expect(await answer).to.eql({ ok: true, value: 'ok' });
  });

  it('lets the page be clicked while it is still fading out', async () => {
    const app = await mount();
    await app.go('/ask');
    (await app.pause(app.nav.back())).seek(0.1);
    expect(isShown(app.$('#yes'))).to.equal(true);
    await click(app.$('#opener'));
    await app.host.settled;
    expect(dialogOf(app.nav.current).matches(':modal')).to.equal(true);
  });

  it('closes under a screen that it opened for a result, and opens again after it', async () => {
    const app = await mount();
    const entry = await app.go('/ask');
    app.nav.navigateForResult('/a');
    await app.host.settled;
    expect([dialogOf(entry).open, app.text()]).to.eql([false, 'A']);
    await app.back();
    expect(dialogOf(entry).matches(':modal')).to.equal(true);
  });

  it('opens over its parent from a deep link, and again after the host is moved', async () => {
    const app = await mount();
    await app.nav.open('myapp://ask');
    await app.host.settled;
    app.root.append(app.host);
    expect([dialogOf(app.nav.current).matches(':modal'), ...app.urls()]).to.eql([
      true,
      '/',
      '/ask',
    ]);
  });
});

describe('a screen that is covered while a modal is open in it', () => {
  const OTHER = '<nav-destination route="/b"><a id="next" href="/">Next</a></nav-destination>';

  for (const mode of ['light', 'shadow']) {
    it(`closes one in its ${mode} DOM, so that the page takes clicks`, async () => {
      const app = await mountHost(
        `<nav-destination route="/"><div></div></nav-destination>${OTHER}`,
      );
      const holder = app.$('nav-destination div');
      const root = mode === 'light' ? holder : holder.attachShadow({ mode: 'open' });
      root.innerHTML = '<dialog><a href="/b">Go</a></dialog>';
      root.firstChild.showModal();
      await click(root.querySelector('a'));
      await app.host.settled;
      await click(app.$('#next'));
      expect(app.urls()).to.eql(['/', '/b', '/']);
    });
  }

  it("closes a nested host's dialog, and opens it again on return", async () => {
    const app = await mountHost(
      `<nav-destination route="/"><nav-host id="inner">${SCREENS}</nav-host></nav-destination>${OTHER}`,
    );
    const inner = app.$('#inner');
    await inner.nav.navigate('/ask', { transition: 'none' });
    await inner.settled;
    await app.go('/b');
    await nextFrame();
    await nextFrame();
    expect(dialogOf(inner.nav.current).open).to.equal(false);
    await app.back();
    await waitUntil(() => dialogOf(inner.nav.current).matches(':modal'));
  });
});

describe('a sheet', () => {
  let app, entry;
  const shownHeight = () => innerHeight - partOf(entry, 'surface').getBoundingClientRect().top;
  const rests = (height) => waitUntil(() => Math.abs(shownHeight() - height) < 0.5);
  const dragHandle = (distance) => drag(centreOf(partOf(entry, 'handle')), [0, distance]);
  beforeEach(async () => {
    app = await mount();
    entry = await app.go('/filter');
  });

  it('opens at its first snap point, where its content scrolls to the very end', async () => {
    expect(shownHeight()).to.equal(200);
    scrollerOf(entry).scrollTop = 2000;
    const { bottom } = entry.element.querySelector('p').getBoundingClientRect();
    expect(bottom).to.be.within(innerHeight - 60, innerHeight);
    await expect(app.host).to.be.accessible();
  });

  it('follows a drag, and settles at the nearest snap point', async () => {
    const release = await dragHandle(-150);
    expect(shownHeight()).to.be.closeTo(350, 1);
    await release();
    await rests(400);
    await (
      await dragHandle(60)
    )();
    await rests(400);
    expect(app.urls()).to.eql(['/', '/filter']);
  });

  it('is dismissed by a drag past half of its lowest point', async () => {
    await (
      await dragHandle(130)
    )();
    await app.host.settled;
    expect(app.urls()).to.eql(['/']);
  });

  it('springs back when a guard refuses that', async () => {
    entry.beforeLeave(() => false);
    await (
      await dragHandle(130)
    )();
    await rests(200);
    expect(app.urls()).to.eql(['/', '/filter']);
  });

  it('is resized from the keyboard', async () => {
    partOf(entry, 'handle').focus();
    for (const [press, height] of [
      ['ArrowUp', 400],
      ['ArrowDown', 200],
      ['Enter', 400],
      ['Enter', 200],
    ]) {
      await sendKeys({ press });
      await rests(height);
    }
  });

  it('reports a snap point that is no height, and opens anyway', async () => {
    await app.back();
    app.destination('/filter').snapPoints = 'half';
    entry = await app.go('/filter');
    expect([dialogOf(entry).open, ...app.codes()]).to.eql([true, 'bad-attribute']);
  });
});
