import * as material from '@material/material-color-utilities';
import { expect, fixture } from '@open-wc/testing';
import { extractPalette } from '../../../src/color/index.js';
import { colorRoles } from '../../../src/theme/roles.js';
import { BLUE, colorOf, contrastOf, expectNear, GREEN, imageUrl } from '../color/helpers.js';
import { photoUrl, RED, rgbOf, roleOf, solidUrl, spread } from '../color/helpers.js';
import { strongest, watchConsole } from '../color/helpers.js';
import { accentOf, DEFAULT_ACCENT, mount, settled, until } from './palette-scope-helpers.js';

const NAMES = [
  'dominant',
  ...['vibrant', 'muted'].flatMap((name) => [name, `light-${name}`, `dark-${name}`]),
];
const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const scopeOf = (src, more = '') =>
  mount(`<palette-scope src="${src}" ${more}>Text</palette-scope>`);

function expectUsable(scope) {
  for (const name of NAMES) {
    const pair = [`--palette-${name}`, `--palette-on-${name}`].map((own) => colorOf(scope, own));
    expect(contrastOf(...pair), name).to.be.at.least(4.5);
  }
  for (const role of Object.keys(colorRoles())) roleOf(scope, role);
  expect(contrastOf(roleOf(scope, 'primary'), roleOf(scope, 'on-primary'))).to.be.at.least(4.5);
}

describe("<palette-scope>'s colours, on a page with no theme", () => {
  watchConsole();

  it("are its palette's swatches, and its roles follow them", async () => {
    const scope = await scopeOf(photoUrl('brushes'));
    expect(scope.palette).to.equal(await extractPalette(photoUrl('brushes')));
    for (const name of NAMES) {
      expect(colorOf(scope, `--palette-${name}`)).to.eql(rgbOf(scope.palette[camel(name)].hex));
    }
    expectUsable(scope);
    expect(strongest(roleOf(await scopeOf(await solidUrl(GREEN)), 'primary'))).to.equal('green');
    expect(scope.hasAttribute('style')).to.be.false;
  });

  it("are Android's when asked", async () => {
    const scope = await scopeOf(
      '/test/support/reference/palette-01-astronaut.png',
      'algorithm=" Android;"',
    );
    expect(colorOf(scope, '--palette-vibrant')).to.eql(rgbOf('#a83008'));
    expectUsable(scope);
  });

  for (const color of ['white', 'transparent', 'black', '#808080', 'yellow', '#010203', 'cyan']) {
    it(`are all usable for one pixel of ${color}`, async () => {
      const src = await solidUrl(color, 1);
      for (const more of ['', 'algorithm="android"', 'scheme="content"']) {
        expectUsable(await scopeOf(src, more));
      }
    });
  }

  it('are readable shades of the inherited accent when there is no image', async () => {
    for (const accent of ['#f00', '#0f0', '#00f', '#0ff', '#f0f', '#ff0', '#fff', '#000']) {
      const box = await fixture(
        `<div style="--segue-accent: ${accent}"><palette-scope></palette-scope></div>`,
      );
      expect(accentOf(box.firstChild)).to.eql(rgbOf(accent));
      expectUsable(await settled(box.firstChild));
    }
    const bare = await mount('<palette-scope></palette-scope>');
    expect(accentOf(bare)).to.eql(DEFAULT_ACCENT);
  });

  it('are the declared fallback for an image with no colours', async () => {
    const style = `style="--segue-accent: rgb(${GREEN}); --palette-muted: rgb(${BLUE})"`;
    const scope = await scopeOf(await solidUrl('white'), style);
    expect([accentOf(scope), colorOf(scope, '--palette-muted')]).to.eql([GREEN, BLUE]);
  });

  for (const more of ['', 'algorithm="android"', 'scheme="vibrant"']) {
    it(`are neutral for a grey photo, despite a warm highlight and a red speck ${more}`, async () => {
      const scope = await scopeOf(imageUrl('grey.jpg'), more);
      for (const name of NAMES) {
        expect(spread(colorOf(scope, `--palette-${name}`)), name).to.be.at.most(24);
      }
      for (const role of Object.keys(colorRoles()).filter((name) => !name.includes('error'))) {
        expect(spread(roleOf(scope, role)), role).to.be.at.most(2);
      }
    });
  }

  it('stay inside it when scopes nest', async () => {
    const outer = await mount(`<palette-scope src="${await solidUrl(RED)}">
      <palette-scope src="${await solidUrl(BLUE)}"></palette-scope><palette-scope></palette-scope></palette-scope>`);
    const [own, empty] = await Promise.all([...outer.children].map(settled));
    const hues = [outer, own, empty].map((scope) => strongest(roleOf(scope, 'primary')));
    expect(hues).to.eql(['red', 'blue', 'red']);
  });

  describe('scheme', () => {
    const NAMES = ['tonal-spot', 'vibrant', 'content', 'fidelity', 'expressive', 'neutral'];
    for (const name of [...NAMES, 'monochrome', 'rainbow', 'fruit-salad']) {
      it(`${name} gives Material's exact roles, light and dark, at both contrasts`, async () => {
        const scope = await scopeOf(imageUrl('indexed.png'), `scheme="${name.toUpperCase()}"`);
        const seed = material.Hct.fromInt(material.argbFromRgb(...accentOf(scope)));
        for (const [isDark, contrast] of [
          [false, 0],
          [true, 0],
          [false, 1],
          [true, 1],
        ]) {
          const exact = new material[camel(`Scheme-${name}`)](seed, isDark, contrast);
          scope.style.cssText = `color-scheme: ${isDark ? 'dark' : 'light'}; --segue-contrast: ${contrast}`;
          for (const role of Object.keys(colorRoles())) {
            expect(roleOf(scope, role), role).to.eql(
              rgbOf(material.hexFromArgb(exact[camel(role)])),
            );
          }
        }
      });
    }

    it('is there on the first frame of a second scope with the same image', async () => {
      const src = await solidUrl(RED);
      const card = await scopeOf(src, 'scheme="expressive"');
      const detail = card.parentNode.appendChild(card.cloneNode());
      await detail.updateComplete;
      expect(roleOf(detail, 'primary')).to.eql(roleOf(card, 'primary'));
    });

    it('gives way to the derived roles when it is removed', async () => {
      const src = await solidUrl(RED);
      const [scope, plain] = [await scopeOf(src, 'scheme="expressive"'), await scopeOf(src)];
      expect(roleOf(scope, 'primary')).not.to.eql(roleOf(plain, 'primary'));
      scope.removeAttribute('scheme');
      expect(roleOf(await settled(scope), 'primary')).to.eql(roleOf(plain, 'primary'));
    });
  });

  describe('theme-color', () => {
    const own = Object.assign(document.createElement('meta'), {
      name: 'theme-color',
      content: '#123456',
    });
    before(() => document.head.append(own));
    after(() => own.remove());

    const current = () => document.querySelector('meta[name=theme-color]');
    const follows = (scope, name = '--md-sys-color-primary-container') =>
      until(
        () => `${rgbOf(current().content)}` === `${colorOf(scope, name)}`,
        () => `${current().content} to become ${name}, ${colorOf(scope, name)}`,
      );

    it("follows the latest scope in view, and then returns to the page's own", async () => {
      const first = await scopeOf(await solidUrl(RED), 'theme-color');
      await follows(first);
      const second = await scopeOf(await solidUrl(BLUE), 'theme-color');
      await follows(second);
      second.hidden = true;
      await follows(first);
      first.remove();
      expect(current()).to.equal(own);
      expect(own.content).to.equal('#123456');
    });

    it('follows a change to dark, and a colour of the page’s choosing', async () => {
      const scope = await scopeOf(await solidUrl(RED), 'theme-color');
      await follows(scope);
      scope.style.colorScheme = 'dark';
      await follows(scope);
      scope.style.setProperty('--palette-scope-theme-color', 'var(--palette-vibrant)');
      await follows(scope, '--palette-vibrant');
      expectNear(rgbOf(current().content), RED);
      scope.themeColor = false;
      await scope.updateComplete;
      expect(current()).to.equal(own);
    });
  });
});
