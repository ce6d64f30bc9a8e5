import { expect, fixture, oneEvent } from '@open-wc/testing';
import { extractPalette } from '../../../src/color/index.js';
import { BLUE, canvasOf, expectNear, frames, fresh, GREEN, imageUrl } from '../color/helpers.js';
import { loadImage, photoUrl, RED, rgbOf, solidUrl, watchConsole } from '../color/helpers.js';
import { accentOf, DEFAULT_ACCENT, eventsOf, mount } from './palette-scope-helpers.js';
import { settled, skipEasing, until } from './palette-scope-helpers.js';

describe('<palette-scope> follows its image', () => {
  const errors = watchConsole();
  let red, blue, green;
  beforeEach(async () => {
    [red, blue, green] = await Promise.all([RED, BLUE, GREEN].map((color) => solidUrl(color)));
  });

  /** Waits without touching `ready`, which would make the scope look again. */
  async function expectChange(scope, color) {
    await oneEvent(scope, 'palettechange');
    await skipEasing(scope);
    expectNear(accentOf(scope), color);
  }

  it('prefers src, then for, then its first image', async () => {
    const box = await fixture(`<div><picture id="other"><img src="${blue}"></picture>
      <palette-scope src="${red}" for=" other "><p><img src="${green}"><img src="${red}"></p></palette-scope></div>`);
    const scope = await settled(box.querySelector('palette-scope'));
    expectNear(accentOf(scope), RED);
    scope.removeAttribute('src');
    await expectChange(scope, BLUE);
    scope.removeAttribute('for');
    await expectChange(scope, GREEN);
    scope.forElement = box.querySelector('img');
    await expectChange(scope, BLUE);
  });

  it('through a change of src, a new element, and its removal', async () => {
    const scope = await mount(`<palette-scope><img src="${red}"></palette-scope>`);
    scope.firstChild.src = blue;
    await expectChange(scope, BLUE);
    scope.replaceChildren(Object.assign(new Image(), { src: green }));
    await expectChange(scope, GREEN);
    scope.replaceChildren();
    await expectChange(scope, DEFAULT_ACCENT);
    expect(scope.palette).to.be.null;
  });

  it('through srcset and the sources of a picture', async () => {
    const scope = await mount(`<palette-scope><picture><source media="not all" srcset="${green}">
      <img src="${red}" srcset="${blue} 1x"></picture></palette-scope>`);
    expectNear(accentOf(scope), BLUE);
    scope.querySelector('source').media = 'all';
    await expectChange(scope, GREEN);
  });

  it('through a slot', async () => {
    const host = await fixture(`<div><img src="${red}"></div>`);
    host.attachShadow({ mode: 'open' }).innerHTML = '<palette-scope><slot></slot></palette-scope>';
    const scope = await settled(host.shadowRoot.firstChild);
    expectNear(accentOf(scope), RED);
    host.replaceChildren(Object.assign(new Image(), { src: blue }));
    await expectChange(scope, BLUE);
  });

  it('when the element that for names comes late, after saying once that it is missing', async () => {
    const box = await fixture('<div><palette-scope for="late">Text</palette-scope></div>');
    const scope = await settled(box.firstChild);
    await frames(2);
    expect(errors.splice(0).map(({ code }) => code)).to.eql(['no-element']);
    box.append(Object.assign(new Image(), { id: 'late', src: red }));
    await expectChange(scope, RED);
  });

  it('and the latest image wins over a slower one before it', async () => {
    const scope = await fixture('<palette-scope>Text</palette-scope>');
    const changes = eventsOf(scope, 'palettechange');
    const slow = fresh(photoUrl('stream'));
    scope.src = slow;
    const early = scope.ready;
    await scope.updateComplete;
    scope.src = blue;
    expectNear((await early).dominant, BLUE);
    await extractPalette(slow);
    expectNear(accentOf(await settled(scope)), BLUE);
    expect(changes).to.have.length(1);
  });

  it('after being moved, with no second event', async () => {
    const scope = await mount(`<palette-scope><img src="${red}"></palette-scope>`);
    const changes = eventsOf(scope, 'palettechange');
    const { parentNode } = scope;
    scope.remove();
    await frames(1);
    parentNode.append(scope);
    expectNear(accentOf(await settled(scope)), RED);
    expect(changes).to.be.empty;
    scope.firstChild.src = blue;
    await expectChange(scope, BLUE);
  });

  it('resolves ready when it is removed in mid-extraction, and finishes on its return', async () => {
    const scope = await fixture(`<palette-scope src="${fresh(photoUrl('fig'))}"></palette-scope>`);
    const { ready, parentNode } = scope;
    scope.remove();
    await ready;
    parentNode.append(scope);
    expect((await scope.ready).swatches).not.to.be.empty;
  });

  describe('only near the viewport', () => {
    afterEach(() => scrollTo(0, 0));

    it('extracts the few of a hundred that are near, and the rest as they come', async () => {
      const tile = () =>
        `<palette-scope style="height: 50vh"><img src="${fresh(imageUrl('indexed.png'))}"></palette-scope>`;
      const grid = await fixture(`<div>${Array.from({ length: 100 }, tile).join('')}</div>`);
      const scopes = [...grid.children];
      const done = () => scopes.flatMap((scope, index) => (scope.palette ? [index] : []));
      await until(() => scopes[2].palette && scopes.every((scope) => scope.firstChild.complete));
      await frames(5);
      expect(done().at(-1)).to.be.within(2, 5);

      scopes[99].scrollIntoView();
      await until(() => scopes[99].palette);
      expect(done().filter((index) => index > 5 && index < 93)).to.eql([]);
    });

    it('leaves a lazy image unloaded until it comes near', async () => {
      const src = fresh(imageUrl('indexed.png'));
      const box = await fixture(`<div style="padding-top: 20000px"><palette-scope>
        <img loading="lazy" width="64" height="32" src="${src}"></palette-scope></div>`);
      const scope = box.firstChild;
      await frames(5);
      expect(performance.getEntriesByName(new URL(src, location.href).href)).to.be.empty;
      scope.scrollIntoView();
      await expectChange(scope, RED);
    });

    it('unless ready is asked for', async () => {
      const scope = await mount(`<palette-scope hidden src="${red}"></palette-scope>`);
      expectNear(scope.palette.dominant, RED);
    });

    it('counts its image when it has no box of its own', async () => {
      const markup = `<palette-scope style="display: contents"><img src="${red}"></palette-scope>`;
      const scope = await fixture(markup);
      await until(() => scope.palette);
      expectNear(scope.palette.dominant, RED);
    });
  });

  describe('easing', () => {
    async function pausedAt(scope, src, fraction) {
      scope.src = src;
      await scope.ready;
      const [easing] = scope.getAnimations();
      easing.pause();
      easing.currentTime = easing.effect.getTiming().duration * fraction;
      return easing;
    }

    async function shown(attributes = '') {
      const scope = await mount(`<palette-scope src="${red}" ${attributes}>Text</palette-scope>`);
      await frames(3);
      return scope;
    }

    it('passes through the colours between, and leaves plain values behind', async () => {
      const scope = await shown('style="--md-sys-motion-duration-medium4: 2s"');
      const easing = await pausedAt(scope, blue, 0);
      expect(easing.effect.getTiming().duration).to.equal(2000);
      expectNear(accentOf(scope), RED);
      easing.currentTime = 400;
      const [r, , b] = accentOf(scope);
      expect(r).to.be.within(60, 180);
      expect(b).to.be.within(60, 180);
      await skipEasing(scope);
      const value = getComputedStyle(scope).getPropertyValue('--palette-vibrant');
      expect(value).to.equal(scope.palette.vibrant.hex);
    });

    it('turns towards a newer image from wherever it is', async () => {
      const scope = await shown();
      await pausedAt(scope, blue, 0.2);
      const midway = accentOf(scope);
      await pausedAt(scope, green, 0);
      expectNear(accentOf(scope), midway, 1);
      expectNear(accentOf(await settled(scope)), GREEN);
    });

    it('has a cached palette on its first frame, with no easing', async () => {
      const url = fresh(imageUrl('indexed.png'));
      const { vibrant } = await extractPalette(await loadImage(url));
      const box = await fixture('<div></div>');
      box.innerHTML = `<palette-scope src="${url}">Text</palette-scope>
        <palette-scope><img loading="lazy" src="${url}"></palette-scope>
        <palette-scope><img srcset="${url} 1w, ${fresh(imageUrl('indexed.png'))} 900w"></palette-scope>`;
      await frames(1);
      for (const scope of box.children) {
        expect(accentOf(scope)).to.eql(rgbOf(vibrant.hex));
        expect(scope.getAnimations()).to.be.empty;
      }
    });
  });

  describe('with bad input', () => {
    const FILES = {
      'nowhere.png': 'image-missing',
      'corrupt.jpg': 'image-corrupt',
      'empty.png': 'image-empty',
      'oversized.png': 'image-too-large',
    };
    for (const [file, code] of Object.entries(FILES)) {
      it(`falls back for ${file}, says why once, and recovers`, async () => {
        const scope = await mount(
          `<palette-scope style="--segue-accent: rgb(${GREEN})"><img hidden src="${red}">Text</palette-scope>`,
        );
        expectNear(accentOf(scope), RED);
        const events = eventsOf(scope, 'paletteerror');
        scope.firstChild.src = imageUrl(file);
        expect(await scope.ready).to.be.null;
        await frames(3);
        expect(accentOf(await settled(scope))).to.eql(GREEN);
        expect(events.map(({ error }) => error.code)).to.eql([code]);
        expect(errors.splice(0)).to.eql([events[0].error]);

        scope.firstChild.src = canvasOf(BLUE).toDataURL();
        expectNear(accentOf(await settled(scope)), BLUE);
      });
    }

    it('names a mistyped scheme, and goes on without it', async () => {
      const scope = await mount(`<palette-scope src="${red}" scheme="tonal"></palette-scope>`);
      expectNear(accentOf(scope), RED);
      expect(errors.splice(0).join()).to.match(/^SegueError: scheme="tonal".*tonal-spot[^"]*$/);
    });

    it('takes an image with no source as no image', async () => {
      const scope = await mount('<palette-scope><img alt=""><img src=""></palette-scope>');
      expect(scope.palette).to.be.null;
    });
  });
});
