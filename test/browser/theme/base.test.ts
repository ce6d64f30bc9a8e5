import '@material/web/button/filled-button.js';
import { expect, fixture } from '@open-wc/testing';
import { themeSheet } from '../../../src/color/index.js';
import { CAN_DERIVE_ROLES } from '../../../src/theme/derived-roles.js';
import { colorRoles } from '../../../src/theme/roles.js';
import { addStyle, colorOf, expectNear, GREEN, RED, rgbOf, roleOf } from '../color/helpers.js';
import { spread, strongest, useThemes } from '../color/helpers.js';

const ROLES = Object.keys(colorRoles());
const root = document.documentElement;
const tokenOf = (element, name) => getComputedStyle(element).getPropertyValue(name).trim();

describe('base.css', () => {
  useThemes('base');
  afterEach(() => root.removeAttribute('style'));

  it("retints Material's components and native controls from one variable", async () => {
    const box = await fixture(
      '<div><md-filled-button>Go</md-filled-button><input type="checkbox"></div>',
    );
    const [button, checkbox] = box.children;
    await button.updateComplete;
    for (const accent of ['green', 'red']) {
      root.style.setProperty('--segue-accent', accent);
      const primary = roleOf(box, 'primary');
      expect(strongest(primary)).to.equal(accent);
      const background = button.shadowRoot.querySelector('.background');
      expect(rgbOf(getComputedStyle(background).backgroundColor)).to.eql(primary);
      expect(rgbOf(getComputedStyle(checkbox).accentColor)).to.eql(primary);
    }
  });

  it('derives again under data-accent, and turns dark under data-theme', async () => {
    const box = await fixture(`<div data-theme="light"><p data-accent style="--segue-accent: green">
      <b data-theme=" "></b><b data-theme="Dark"></b></p></div>`);
    const [light, dark] = box.querySelectorAll('b');
    expect([box, light, dark].map((own) => strongest(roleOf(own, 'primary')))).to.eql([
      'blue',
      'green',
      'green',
    ]);
    expect(roleOf(light, 'surface')[1]).to.be.above(240);
    expect(roleOf(dark, 'surface')[1]).to.be.below(30);
  });

  it('keeps a grey accent grey, and ignores one that is not a colour', async () => {
    const box = await fixture(`<div data-accent style="--segue-accent: #777">
      <p data-accent style="--segue-accent: tael"></p></div>`);
    for (const role of ROLES.filter((name) => !name.includes('error'))) {
      expect(spread(roleOf(box, role)), role).to.be.at.most(1);
      expect(roleOf(box.firstElementChild, role)).to.eql(roleOf(box, role));
    }
  });

  it("colours Material's ripples from --segue-ripple, and otherwise leaves them be", async () => {
    const button = await fixture('<md-filled-button>Go</md-filled-button>');
    const ripple = () =>
      rgbOf(tokenOf(button.shadowRoot.querySelector('md-ripple'), '--md-ripple-pressed-color'));
    root.style.setProperty('--md-sys-color-on-primary', `rgb(${GREEN})`);
    expect(ripple()).to.eql(GREEN);
    root.style.setProperty('--segue-ripple', `rgb(${RED})`);
    expect(ripple()).to.eql(RED);
  });

  it('gives way to a Material Theme Builder export that was loaded before it', async () => {
    const box = await fixture(
      '<div class="light" data-flavor="compact"><input type="radio"><p data-flavor="square"></p></div>',
    );
    const exported = ROLES.map((role, index) => `--md-sys-color-${role}: rgb(${index} 99 7);`);
    const style = Object.assign(document.createElement('style'), {
      textContent: `:where(.light) { ${exported.join('')} }`,
    });
    document.head.prepend(style);
    root.classList.add('light');
    try {
      for (const element of [document.body, box.lastChild]) {
        ROLES.forEach((role, index) => expect(roleOf(element, role)).to.eql([index, 99, 7]));
      }
      expect(rgbOf(getComputedStyle(box.firstChild).accentColor)).to.eql([0, 99, 7]);
      expect(rgbOf(getComputedStyle(document.body).backgroundColor)).to.eql(roleOf(box, 'surface'));
    } finally {
      style.remove();
      root.classList.remove('light');
    }
  });

  it('gives a browser without relative colours the default theme, light and dark', async () => {
    const text = await (await fetch('/themes/base.css')).text();
    const old = await fixture('<div></div>');
    const inside = old.attachShadow({ mode: 'open' });
    inside.innerHTML = '<p data-theme="light"></p><p data-theme="dark"></p>';
    addStyle(inside, text.replaceAll(CAN_DERIVE_ROLES, '(color: unheard-of)'));
    for (const element of inside.querySelectorAll('p')) {
      const modern = await fixture(`<p data-theme="${element.dataset.theme}"></p>`);
      for (const role of ROLES) {
        expect(tokenOf(element, `--md-sys-color-${role}`)).to.match(/^#[0-9a-f]{6}$/);
        expectNear(roleOf(element, role), roleOf(modern, role), 2);
      }
    }
  });

  it("eases along Material's two-part emphasized curve", async () => {
    const easing = tokenOf(root, '--md-sys-motion-easing-emphasized');
    const animation = (await fixture('<p></p>')).animate(null, { duration: 1000, easing });
    animation.pause();
    // The middle of each cubic, and the point where they join.
    for (const [time, progress] of [
      [89.58, 0.0725],
      [166.67, 0.4],
      [317.7, 0.8575],
    ]) {
      animation.currentTime = time;
      expect(animation.effect.getComputedTiming().progress).to.be.closeTo(progress, 0.003);
    }
  });

  describe('before the tags upgrade', () => {
    const screen = (route, more = route) =>
      `<nav-destination route="${route}">${more}</nav-destination>`;
    const shown = async (markup) =>
      (await fixture(`<div>${markup}</div>`)).innerText.trim().split(/\s+/);

    it('shows only the home screen, wherever it is', async () => {
      const markup = `<nav-host>${screen('/a')}<nav-graph>${screen('/b')}${screen('/')}</nav-graph>${screen('/c')}</nav-host>`;
      expect(await shown(markup)).to.eql(['/']);
    });

    it('shows only the first screen of each host that has no home', async () => {
      const graph = (...routes) =>
        `<nav-graph>${routes.map((route) => screen(route)).join('')}</nav-graph>`;
      const markup = `<nav-host><p></p>${graph('/a', '/b')}${screen('/c')}${graph('/d')}</nav-host>
        <nav-host>${screen('/e')}${screen('/f')}</nav-host>`;
      expect(await shown(markup)).to.eql(['/a', '/e']);
    });

    it('shows only the initial screen of a host that has one', async () => {
      const initial = (route, more = route) => screen(route, more).replace('>', ' initial>');
      const inHost = (...screens) => `<nav-host>${screens.join('')}</nav-host>`;
      const graph = `<nav-graph>${screen('/a')}${initial('/b')}</nav-graph>`;
      expect(await shown(inHost(screen('/'), graph, screen('/c')))).to.eql(['/b']);

      const inner = inHost(screen('/'), initial('/y'));
      expect(await shown(inHost(screen('/a'), screen('/', inner)))).to.eql(['/y']);
      const plainInner = inHost(screen('/x'), screen('/y'));
      expect(await shown(inHost(screen('/'), initial('/b', plainInner)))).to.eql(['/x']);

      const notInitial = '<nav-destination route="/b" initial="False">/b</nav-destination>';
      expect(await shown(inHost(screen('/'), notInitial))).to.eql(['/']);
    });

    it('shows the server’s page, and no destination that fetches', async () => {
      const fetching = (route, more = '') =>
        `<nav-destination route="${route}" fetch ${more}>${route}<template data-error>error</template></nav-destination>`;
      const page = '<nav-page>page</nav-page>';
      const inHost = (...children) => shown(`<nav-host>${children.join('')}</nav-host>`);
      expect(await inHost(fetching('/'), fetching('/a', 'initial'), page)).to.eql(['page']);
      expect(await inHost(screen('/'), fetching('/a'), page)).to.eql(['page']);
      expect(await inHost(fetching('/'))).to.eql(['']);
      expect(await inHost(screen('/').replace('>', ' fetch="False">'))).to.eql(['/']);

      const inner = `<nav-host>${screen('/x')}${screen('/y')}</nav-host>`;
      expect(await inHost(`<nav-page>${inner}</nav-page>`, fetching('/a'))).to.eql(['/x']);
      expect(await inHost(fetching('/'), `<nav-page>${inner}</nav-page>`)).to.eql(['/x']);
    });

    it('does not show the home screen of a host that starts elsewhere', async () => {
      const screens = screen('/') + screen('/a');
      expect(await shown(`<nav-host start="/a">${screens}</nav-host>`)).to.eql(['']);
      expect(await shown(`<nav-host start="/">${screens}</nav-host>`)).to.eql(['/']);
    });

    it('shows the first screen of a host inside the home screen', async () => {
      const inner = `<nav-host>${screen('/x')}${screen('/y')}</nav-host>`;
      expect(await shown(`<nav-host>${screen('/a')}${screen('/', inner)}</nav-host>`)).to.eql([
        '/x',
      ]);
    });

    it('hides what is closed, and reserves the room of the app bar', async () => {
      const markup = `<reveal-panel>closed</reveal-panel> <reveal-panel open>open</reveal-panel> <nav-action>act</nav-action>
        <container-transform>card <p slot="open" style="display: grid">detail</p></container-transform>`;
      expect(await shown(markup)).to.eql(['open', 'card']);
      expect((await fixture('<nav-app-bar></nav-app-bar>')).offsetHeight).to.equal(64);
      expect(getComputedStyle(await fixture('<nav-host></nav-host>')).display).to.equal('block');
    });
  });
});

describe('themeSheet', () => {
  async function adopt(options) {
    const box = await fixture(
      '<div style="--segue-accent: red; --md-sys-shape-corner-small: 3px"><div></div></div>',
    );
    const inside = box.firstChild.attachShadow({ mode: 'open' });
    inside.innerHTML = '<p></p><p data-flavor="green rounded"></p>';
    inside.adoptedStyleSheets = [themeSheet(options)];
    return inside.children;
  }

  it('themes a shadow root on a page with no theme, flavours included', async () => {
    const [plain, flavored] = await adopt();
    expect(strongest(roleOf(plain, 'primary'))).to.equal('red');
    expect(tokenOf(plain, '--md-sys-shape-corner-small')).to.equal('8px');
    expect(strongest(colorOf(flavored, '--md-sys-color-primary'))).to.equal('green');
    expect(themeSheet()).to.equal(themeSheet());
  });

  it("with inherit, keeps the page's tokens", async () => {
    const [plain, flavored] = await adopt({ inherit: true });
    expect(tokenOf(plain, '--md-sys-shape-corner-small')).to.equal('3px');
    expect(tokenOf(flavored, '--md-sys-shape-corner-small')).to.equal('16px');
    expect(strongest(roleOf(flavored, 'primary'))).to.equal('green');
  });
});
