import { expect, nextFrame, oneEvent } from '@open-wc/testing';
import { baseTheme } from '../../../src/theme/base.js';
import { CAN_DERIVE_ROLES } from '../../../src/theme/derived-roles.js';
import { drag } from '../../support/drag.js';
import { centreOf } from '../../support/host.js';
import { expectColor, logged, pixels } from '../../support/motion.js';
import { BLUE, contrastOf, GREEN, RED, rgbOf, solidUrl } from '../color/helpers.js';
import { COLUMN, FLOWING, shell } from './bar-helpers.js';
import { accentOf, settled, until } from './palette-scope-helpers.js';

/** Each text of the bars, with what it is drawn on. */
const TEXT_PAIRS = [
  ['on-surface', 'surface'],
  ['on-surface', 'surface-container'],
  ['on-surface-variant', 'surface'],
  ['on-surface-variant', 'surface-container'],
  ['primary', 'surface-container'],
  ['secondary', 'surface-container'],
  ['on-secondary-container', 'secondary-container'],
  ['on-primary-container', 'primary-container'],
  ['on-error', 'error'],
];

/** The colour that a role has inside a tag. */
function roleIn(tag, role = 'primary') {
  const probe = document.createElement('i');
  probe.style.backgroundColor = `var(--md-sys-color-${role}, black)`;
  tag.shadowRoot.prepend(probe);
  const color = rgbOf(getComputedStyle(probe).backgroundColor);
  probe.remove();
  return color;
}

const backgroundOf = (element) => rgbOf(getComputedStyle(element).backgroundColor);
const expectSame = (actual, expected, message = '') => expectColor(actual, expected, message, 1);
const distance = (one, other) => Math.hypot(...one.map((value, index) => value - other[index]));
const browserColor = () => document.querySelector('meta[name=theme-color]')?.content;

const tinted = (route, src, attributes = '', scopeAttributes = '') => `
  <nav-destination route="${route}" label="Tinted" ${attributes}>
    <template>
      <palette-scope tint-bars ${src ? `src="${src}"` : ''} ${scopeAttributes}>Photo</palette-scope>
    </template>
  </nav-destination>`;

(CSS.supports(CAN_DERIVE_ROLES) ? describe : describe.skip)('<palette-scope tint-bars>', () => {
  const theme = new CSSStyleSheet();
  theme.replaceSync(baseTheme(':root'));
  let red, green;

  before(async () => {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, theme];
    [red, green] = await Promise.all([solidUrl(RED), solidUrl(GREEN)]);
  });
  afterEach(() => delete document.documentElement.dataset.theme);

  /** The home screen has two cards, so both palettes are in the cache when a screen opens. */
  async function open(destinations = '', options = {}) {
    const app = await shell(
      `<nav-graph tab route="/" label="Home" icon="photo" badge="">
        <nav-destination route="/" label="Home">
          <palette-scope src="${red}"><button id="red" data-route="/late">Red</button></palette-scope>
          <button id="green" data-route="/late"><palette-scope src="${green}">Green</palette-scope></button>
          <button id="plain" data-route="/late">Plain</button>
        </nav-destination>
        ${tinted('/red', red)} ${tinted('/green', green)} ${tinted('/late')}
        <nav-destination route="/dialog" presentation="dialog">Dialog</nav-destination>
        ${destinations}
      </nav-graph>`,
      { host: 'swipe-back transition="slide"', ...options },
    );
    await Promise.all([...app.host.querySelectorAll('palette-scope')].map(settled));
    const { host, nav, appBar, bar } = app;
    const scope = () => nav.current.element.querySelector('palette-scope');
    let run;
    async function pause(command) {
      await command;
      await until(() => host.run && host.run !== run);
      run = host.run;
      run.pause();
      await run.ready;
      run.seek(0);
      return run;
    }
    async function finish() {
      host.run?.finish();
      await host.settled;
      await nextFrame();
    }
    return {
      ...app,
      own: roleIn(appBar),
      scope,
      pause,
      finish,
      go: (url) => pause(nav.navigate(url)).then(finish),
      expectBars(color, message = '') {
        for (const tag of [appBar, bar]) expectSame(roleIn(tag), color, message);
      },
      async skipEasings() {
        await nextFrame();
        const animations = [scope(), appBar, bar].flatMap((tag) => tag?.getAnimations() ?? []);
        const easings = animations.filter(({ playState }) => playState === 'running');
        await Promise.all(easings.map((easing) => (easing.finish(), oneEvent(easing, 'finish'))));
      },
    };
  }

  it('gives both bars and the screen its roles while that is on top, and leaves nothing behind', async () => {
    const { appBar, bar, nav, own, scope, go, pause, finish, expectBars } = await open();
    const sheets = [...appBar.shadowRoot.adoptedStyleSheets];
    await go('/red');
    expect(distance(roleIn(scope()), own)).to.be.above(100);
    expectBars(roleIn(scope()));
    expectSame(backgroundOf(nav.current.element), roleIn(scope(), 'surface'));
    expectSame(
      backgroundOf(bar.shadowRoot.querySelector('nav')),
      roleIn(scope(), 'surface-container'),
    );
    expect(appBar.getAnimations()).to.eql([]);
    expect(appBar.hasAttribute('style')).to.be.false;

    await pause(nav.back());
    await finish();
    expectBars(own);
    expect([...appBar.shadowRoot.adoptedStyleSheets]).to.eql(sheets);
  });

  it('blends with the run, which can be paused and sought', async () => {
    const { appBar, nav, own, scope, pause, expectBars } = await open();
    const run = await pause(nav.navigate('/red'));
    expectBars(own, 'at the start');
    const end = roleIn(scope());
    const left = [0.1, 0.2, 0.5, 0.2].map((progress) => {
      run.seek(progress);
      return distance(roleIn(appBar), end);
    });
    expect(left[0]).to.be.below(distance(own, end)).and.above(left[1]);
    expect(left[2]).to.be.below(left[1]).and.above(0);
    expect(left[3]).to.equal(left[1]);
    await nextFrame();
    expect(distance(roleIn(appBar), end)).to.equal(left[1]);
    run.seek(0.999);
    expectBars(end, 'at the end');
  });

  it('continues from what is on screen when it is interrupted', async () => {
    const { appBar, nav, own, scope, pause, finish, expectBars } = await open();
    let run = await pause(nav.navigate('/red'));
    for (const interrupt of ['/green', '/dialog']) {
      run.seek(0.15);
      const seen = roleIn(appBar);
      run = await pause(nav.navigate(interrupt));
      expectBars(seen, interrupt);
    }
    await finish();
    await pause(nav.back());
    expectBars(roleIn(scope()), 'under a dialog');
    await pause(nav.navigate('/'));
    await finish();
    expectBars(own);
  });

  it("blends from the bars' own colours on a page that has no theme", async () => {
    theme.disabled = true;
    try {
      const { bar, nav, scope, pause, finish } = await open();
      const surface = bar.shadowRoot.querySelector('nav');
      const before = backgroundOf(surface);
      await pause(nav.navigate('/red'));
      expectColor(backgroundOf(surface), before, 'at the start', 8);
      await finish();
      expectSame(backgroundOf(surface), roleIn(scope(), 'surface-container'));
    } finally {
      theme.disabled = false;
    }
  });

  it('changes at once with a screen that has no transition', async () => {
    const { host, nav, own, scope, expectBars } = await open('', { host: 'transition="none"' });
    await nav.navigate('/red');
    await host.settled;
    await nextFrame();
    expectBars(roleIn(scope()));
    await nav.back();
    await host.settled;
    await nextFrame();
    expectBars(own);
  });

  it('follows a swipe, whether that springs back or goes through', async () => {
    const { appBar, host, frame, own, scope, go, expectBars } = await open();
    frame.style.setProperty('--md-sys-motion-duration-medium2', '30ms');
    await go('/red');
    const start = roleIn(scope());
    const letGoEarly = await drag([4, 200], [100, 0]);
    const quarter = `color-mix(in srgb-linear, rgb(${start}), rgb(${own}) 25%)`;
    expectColor(roleIn(appBar), rgbOf(quarter), 'under the pointer', 2);
    await letGoEarly();
    await host.settled;
    expectBars(start);

    const letGoLate = await drag([4, 200], [300, 0]);
    await letGoLate();
    await host.settled;
    await nextFrame();
    expectBars(own);
  });

  for (const [name, page, attributes, scopeAttributes] of [
    ['in a light theme', 'light', '', ''],
    ['in a dark theme', 'dark', '', ''],
    ['from a light app to a dark screen', 'light', 'data-theme="dark"', ''],
    ['from a dark app to a light screen', 'dark', 'data-theme="light"', ''],
    ['to a scheme whose containers are dark', 'light', '', 'scheme="monochrome"'],
  ]) {
    it(`keeps a contrast of 4.5 all the way, ${name}`, async () => {
      document.documentElement.dataset.theme = page;
      const app = await open(tinted('/other', green, attributes, scopeAttributes));
      const { appBar, nav, scope, pause, finish, go } = app;
      function expectLegible(run) {
        // The standard easing is half way at a fifth of the run.
        for (const progress of [
          0, 0.05, 0.1, 0.15, 0.19, 0.199, 0.2, 0.201, 0.21, 0.3, 0.5, 0.99,
        ]) {
          run.seek(progress);
          for (const pair of TEXT_PAIRS) {
            const contrast = contrastOf(...pair.map((role) => roleIn(appBar, role)));
            expect(contrast, `${pair.join(' on ')} at ${progress}`).to.be.at.least(4.5);
          }
        }
      }
      await go('/other');
      await scope().ready;
      await app.skipEasings();
      for (const [role] of TEXT_PAIRS)
        expectSame(roleIn(appBar, role), roleIn(scope(), role), role);

      const back = await pause(nav.back());
      expectLegible(back);
      back.seek(0.25);
      expectLegible(await pause(nav.navigate('/other')));
      await finish();
      expectSame(roleIn(appBar, 'surface'), roleIn(scope(), 'surface'));
    });
  }

  // Computed styles do not show this fault, which Chromium has only where it paints a link.
  it('paints the blend inside a link too, in a bar and in a scope', async () => {
    document.documentElement.dataset.theme = 'light';
    const { bar, nav, scope, pause, finish } = await open(
      tinted('/dark', red, 'data-theme="dark"'),
    );
    const paintedAt = async (element) => (await pixels())(...centreOf(element));
    const error = roleIn(bar, 'error');
    await pause(nav.navigate('/dark'));
    expectColor(await paintedAt(bar.shadowRoot.querySelector('.badge')), error, 'the badge');
    await finish();

    scope().innerHTML = `<a href=""><p style="height: 40px; background: var(--palette-vibrant)"></p></a>`;
    const before = await paintedAt(scope().querySelector('p'));
    scope().src = green;
    await scope().ready;
    for (const easing of scope().getAnimations()) Object.assign(easing, { currentTime: 0 }).pause();
    expectColor(await paintedAt(scope().querySelector('p')), before, 'the scope');
  });

  it("has the screen's background ready before a page that scrolls pins it", async () => {
    const { nav, scope, pause } = await open('', { layout: FLOWING });
    await pause(nav.navigate('/red'));
    const slot = nav.current.element.shadowRoot.querySelector('slot');
    expectSame(backgroundOf(slot), roleIn(scope(), 'surface'));
  });

  it('gives a pinned screen the background of a palette that comes in the middle of its run', async () => {
    const { nav, scope, pause } = await open('', { layout: FLOWING });
    await pause(nav.navigate('/late'));
    const slot = nav.current.element.shadowRoot.querySelector('slot');
    scope().src = green;
    await scope().ready;
    await nextFrame();
    for (const easing of [slot, scope()].flatMap((one) => one.getAnimations())) easing.finish();
    expectSame(backgroundOf(slot), roleIn(scope(), 'surface'));
  });

  it('eases with a palette that comes late, in the middle of a run or after it', async () => {
    const { appBar, nav, own, scope, pause, finish, skipEasings, expectBars } = await open();
    const run = await pause(nav.navigate('/late'));
    run.seek(0.3);
    await nextFrame();
    scope().src = red;
    await scope().ready;
    expectBars(own, 'as the palette arrives');
    await skipEasings();
    const end = roleIn(scope());
    expect(distance(roleIn(appBar), end)).to.be.within(5, distance(own, end) / 2);
    run.seek(0);
    expectBars(own, 'at the start of the run');
    await finish();

    scope().src = green;
    await scope().ready;
    expectBars(end, 'as the second palette arrives');
    await skipEasings();
    expect(accentOf(scope())).to.not.eql(RED);
    expectBars(roleIn(scope()));
  });

  it('follows a change between light and dark at once, and one of contrast', async () => {
    const { appBar, frame, scope, go, expectBars } = await open();
    await go('/red');
    const light = roleIn(appBar);
    document.documentElement.dataset.theme = 'dark';
    const dark = roleIn(scope());
    expect(distance(light, dark)).to.be.above(100);
    expectBars(dark);

    frame.style.setProperty('--segue-contrast', '1');
    expect(distance(roleIn(scope()), dark)).to.be.above(10);
    await until(() => distance(roleIn(appBar), roleIn(scope())) < 2);
  });

  it('tints the list beside a detail, and a bar that comes later', async () => {
    const layout = COLUMN.replace('400px', '1000px');
    const app = await open(tinted('/detail', red, 'presentation="detail"'), { layout });
    const { frame, nav, scope, go, pause, finish, expectBars } = app;
    const list = nav.current.element;
    const plain = backgroundOf(list);
    await go('/detail');
    expect(nav.visible).to.have.length(2);
    expectBars(roleIn(scope()));
    expect(backgroundOf(list)).to.eql(roleIn(scope(), 'surface')).and.not.eql(plain);

    const late = frame.appendChild(document.createElement('nav-app-bar'));
    await nextFrame();
    expectSame(roleIn(late), roleIn(scope()));
    await pause(nav.back());
    await finish();
    expect(backgroundOf(list)).to.eql(plain);
  });

  it('takes the colours of a sheet, of a nested host, and of a scope outside every screen', async () => {
    const { frame, nav, own, scope, go, expectBars, skipEasings } = await open(`
      ${tinted('/sheet', green, 'presentation="sheet"')}
      <nav-destination route="/nested">
        <nav-host history="memory" transition="none">
          ${tinted('/', red)} <nav-destination route="/plain">Plain</nav-destination>
        </nav-host>
      </nav-destination>`);
    await go('/sheet');
    expectBars(roleIn(scope()), 'a sheet');
    await go('/nested');
    await skipEasings();
    expectBars(roleIn(scope()), 'a nested host');
    const inner = nav.current.element.querySelector('nav-host');
    await inner.nav.navigate('/plain');
    await inner.settled;
    await skipEasings();
    expectBars(own, 'a covered screen of that host');

    frame.insertAdjacentHTML(
      'beforeend',
      `<palette-scope tint-bars src="${green}"></palette-scope>`,
    );
    const player = await settled(frame.lastElementChild);
    await skipEasings();
    expectBars(roleIn(player), 'outside');
    player.setAttribute('tint-bars', 'false');
    await skipEasings();
    expectBars(own, 'turned off');
  });

  it("gives the browser's bars the app bar's colour while its screen is on top", async () => {
    const { nav, scope, go, pause, finish } = await open(tinted('/meta', red, '', 'theme-color'));
    await go('/red');
    expect(browserColor(), 'for a host that is only part of the page').to.be.undefined;
    await go('/meta');
    const isSurface = () => distance(rgbOf(browserColor()), roleIn(scope(), 'surface')) < 2;
    expect(isSurface()).to.be.true;
    document.documentElement.dataset.theme = 'dark';
    await until(isSurface);
    await pause(nav.back());
    await finish();
    expect(browserColor()).to.be.undefined;
  });

  describe('before its own palette is ready', () => {
    const press = ({ host, pause }, id) => pause(host.querySelector(id).click());

    it('keeps the colours of the scope that was pressed, and then takes its own', async () => {
      const app = await open();
      const card = app.host.querySelector('palette-scope');
      await press(app, '#red');
      expect(accentOf(app.scope())).to.eql(accentOf(card));
      expect(app.scope().palette).to.be.null;
      await app.finish();
      app.expectBars(roleIn(card));

      app.scope().src = await solidUrl(BLUE);
      await nextFrame();
      await app.scope().ready;
      await app.skipEasings();
      expectColor(accentOf(app.scope()), BLUE);
      app.expectBars(roleIn(app.scope()));
    });

    it('finds the scope inside a pressed control, and falls back if its image fails', async () => {
      const app = await open();
      await press(app, '#green');
      await app.finish();
      expectColor(accentOf(app.scope()), GREEN);
      await logged('error', () => {
        app.scope().src = '/test/support/images/empty.png';
        return app.scope().ready;
      });
      await app.skipEasings();
      app.expectBars(app.own);
    });

    it('borrows nothing after a press outside every scope, or without the attribute', async () => {
      const app = await open(`<nav-destination route="/released">
        <template><palette-scope>Photo</palette-scope></template>
      </nav-destination>`);
      await press(app, '#plain');
      expect(roleIn(app.scope())).to.eql(app.own);
      await app.finish();
      await app.go('/');
      app.host.querySelector('#red').dataset.route = '/released';
      await press(app, '#red');
      expect(roleIn(app.scope())).to.eql(app.own);
    });
  });
});
