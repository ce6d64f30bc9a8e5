// The catalogue's tools: the motion lab, the palette explorer and the theme page.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { inRepo } from '../../../scripts/in-repo.js';
import { themeVariables } from '../../../scripts/manifest/global-names.js';
import { readEffects } from '../../../scripts/manifest/read-effects.js';
import { until } from '../../support/site.js';
import { useReader } from './use-reader.js';

const reader = useReader();

/** Opens a story's code if it is closed, and gives the code once it contains `text`. */
async function codeOf(section, text) {
  if (!(await reader.frame.$(`${section} .docblock-code-toggle--expanded`))) {
    await reader.press(`${section} .docblock-code-toggle`);
  }
  const read = (selector, part) => {
    const code = document.querySelector(selector).textContent;
    return code.includes(part) && code;
  };
  return until(reader.frame, read, `${section} pre.prismjs`, text);
}

/** Runs in the page: from now on, `animated` collects the CSS properties that are animated. */
function recordAnimations() {
  window.animated = new Set();
  window.ownAnimate ??= Element.prototype.animate;
  Element.prototype.animate = function (...args) {
    const animation = window.ownAnimate.apply(this, args);
    for (const keyframe of animation.effect.getKeyframes()) {
      for (const name of Object.keys(keyframe)) window.animated.add(name);
    }
    return animation;
  };
}
const animatedIn = (frame) => frame.evaluate(() => [...window.animated].sort());

describe('the motion lab, on its overview page', () => {
  const EFFECTS = '#anchor--motion-lab--effects';
  const TRANSITIONS = '#anchor--motion-lab--transitions';
  const choose = (section, name) =>
    reader.press(`${section} motion-lab >>> label:has([value="${name}"])`);
  const labIn = (section) => reader.frame.waitForSelector(`${section} motion-lab`);

  it('plays a container transform, though it starts out of view', async () => {
    const frame = await reader.open('motion-lab', `${TRANSITIONS} motion-lab`);
    const lab = await labIn(TRANSITIONS);
    await lab.evaluate((own) => own.settled);
    assert.ok(await lab.evaluate((own) => own.getBoundingClientRect().top > innerHeight));
    await lab.evaluate((own) => own.scrollIntoView({ block: 'center' }));
    await until(
      frame,
      (own) => own.shadowRoot.querySelector('ol').textContent.includes('clip-path'),
      lab,
    );
  });

  it('plays the transition that is chosen, and its code follows and works', async () => {
    const frame = await reader.open('motion-lab', `${TRANSITIONS} motion-lab`);
    await choose(TRANSITIONS, 'slide-top');
    const lab = await labIn(TRANSITIONS);
    await until(frame, (own) => own.settings.name === 'slide-top' && own.progress === 1, lab);
    const points = await lab.evaluate(
      ({ plot }) => plot.rows.find(({ name }) => name === 'Detail').points,
    );
    assert.ok(points[0].y < 0 && points.at(-1).y > 0, 'The screen did not come from the top.');

    const page = await reader.paste(await codeOf(TRANSITIONS, 'transition="slide-top"'));
    await page.locator('.cards a').click();
    await page.locator('.detail button').click();
    await page.waitForSelector('.detail', { hidden: true });
  });

  it('gives code for every effect that animates what the lab animates', async () => {
    const frame = await reader.open('motion-lab', `${EFFECTS} motion-lab`);
    const lab = await labIn(EFFECTS);
    const played = [];
    async function collect(name, act, text) {
      await frame.evaluate(recordAnimations);
      await act();
      const code = await codeOf(EFFECTS, text);
      await lab.evaluate((own) => own.settled);
      assert.ok(await lab.evaluate(({ plot }) => plot.duration), `${name} does not play.`);
      played.push({ name, code, animated: await animatedIn(frame) });
    }
    await codeOf(EFFECTS, 'changeBounds');
    const check = (selector) => () => lab.$eval(`>>> ${selector}`, (input) => input.click());
    for (const { name } of readEffects()) {
      await collect(name, check(`[value="${name}"]`), `effect = ${name}(`);
    }
    await collect('going back', check('[type=checkbox]'), 'class="scene after"');

    for (const { name, code, animated } of played) {
      const page = await reader.paste(code);
      await page.evaluate(recordAnimations);
      await page.click('button');
      if (name === 'changeScroll')
        await until(page, () => document.querySelector('.scene').scrollTop);
      await until(page, (count) => window.animated.size >= count, animated.length);
      assert.deepEqual(await animatedIn(page), animated, name);
    }
  });
});

/** Waits until a swatch shows a hex value other than `previous`, and its colours are at rest. */
const hexOf = (variable, previous) =>
  until(
    reader.frame,
    (name, old) => {
      const { hex, shadowRoot } = document.querySelector(`color-swatch[variable="${name}"]`);
      const isMoving = document.getAnimations().length + shadowRoot.getAnimations().length > 0;
      return !isMoving && hex !== old && shadowRoot.querySelector('code').textContent;
    },
    variable,
    previous,
  );

describe('the palette explorer', () => {
  const PHOTO = inRepo('demo/photos/fig.jpg');
  const open = () => reader.open('colour-palette-explorer', '.spectrum span');
  const source = () => reader.frame.$eval('.explorer img', ({ src }) => src);

  /** Waits until the explorer shows the hex value that the scope has read from its current photo. */
  const vibrant = () =>
    until(reader.frame, async () => {
      const { hex } = (await document.querySelector('.explorer').ready).vibrant;
      return document.querySelector('[variable="--palette-vibrant"]').hex === hex && hex;
    });

  it('copies the hex value of a swatch', async () => {
    await open();
    const hex = await vibrant();
    await reader.press('[variable="--palette-vibrant"] >>> button');
    await reader.frame.waitForSelector('[variable="--palette-vibrant"] >>> output:not(:empty)');
    assert.equal(await reader.clipboard(), hex);
  });

  it('keeps a dropped photo when the scheme changes to dark', async () => {
    const frame = await open();
    const sampleHex = await vibrant();
    await frame.$eval(
      '.explorer',
      (explorer, bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(
          new File([Uint8Array.fromBase64(bytes)], 'fig.jpg', { type: 'image/jpeg' }),
        );
        explorer.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
      },
      readFileSync(PHOTO, 'base64'),
    );
    await hexOf('--palette-vibrant', sampleHex);
    const dropped = { source: await source(), vibrant: await vibrant() };
    const lightSurface = await hexOf('--md-sys-color-surface');

    await reader.pickInToolbar('Colour scheme', 'Dark');
    await frame.waitForSelector('.spectrum span');
    assert.match(dropped.source, /^blob:/);
    assert.deepEqual({ source: await source(), vibrant: await vibrant() }, dropped);
    assert.ok((await hexOf('--md-sys-color-surface', lightSurface)) < '#333333');
  });

  it('loads the same file twice', async () => {
    const frame = await open();
    for (let time = 0; time < 2; time++) {
      const before = await source();
      const [chooser] = await Promise.all([
        reader.page.waitForFileChooser(),
        reader.press('.explorer md-filled-button'),
      ]);
      await chooser.accept([PHOTO]);
      await until(frame, (old) => document.querySelector('.explorer img').src !== old, before);
      await vibrant();
      assert.equal(await frame.$eval('[type=file]', ({ value }) => value), '');
    }
  });
});

describe('the theme page', () => {
  it('lists every token with its value', async () => {
    const frame = await reader.open('colour-theme', '.tokens');
    const text = await frame.$eval('.sbdocs-content', ({ textContent }) => textContent);
    // The page of `<nav-bar>` explains the one that it sets.
    const tokens = themeVariables().filter((name) => name !== '--segue-nav-bar-inset');
    assert.deepEqual(
      tokens.filter((name) => !text.includes(name)),
      [],
    );
    assert.match(text, /--md-sys-shape-corner-medium12px/);
    assert.equal(await hexOf('--md-sys-color-scrim'), '#000000');
  });

  it('gives CSS and HTML that reproduce the chosen accent and flavours', async () => {
    const frame = await reader.open('colour-theme', '.builder');
    await frame.$eval('.builder [type=color]', (input) => {
      input.value = '#c2410c';
      input.dispatchEvent(new Event('input'));
    });
    await reader.press('.builder label:has([value=square])');
    await reader.press('.builder label:has([value=compact])');
    await frame.waitForSelector('.builder[data-flavor="square compact"]');
    async function copy(language) {
      await reader.press(`[data-language=${language}] + * md-filled-tonal-button`);
      await frame.waitForSelector(`[data-language=${language}] + * ::-p-text(Copied)`);
      return reader.clipboard();
    }
    const [css, html] = [await copy('CSS'), await copy('HTML')];

    const readTheme = (element) =>
      ['--segue-accent', '--md-sys-shape-corner-large', '--segue-density'].map((name) =>
        getComputedStyle(element).getPropertyValue(name),
      );
    const chosen = ['rgb(194, 65, 12)', '0px', '-2'];
    assert.deepEqual(await frame.$eval('.builder .sample', readTheme), chosen);
    const stdin = { contents: css, loader: 'css', resolveDir: inRepo('') };
    const { outputFiles } = await build({ stdin, bundle: true, write: false });
    const page = await reader.paste(`${html}<style>${outputFiles[0].text}</style>`);
    assert.deepEqual(await page.$eval('body', readTheme), chosen);
  });

  it('gives code that changes the flavour when it is pasted', async () => {
    const section = '#anchor--colour-theme--animated-change';
    await reader.open('colour-theme', `${section} form`);
    const page = await reader.paste(await codeOf(section, '<form'));
    await page.click('[value="orange rounded"]');
    await page.waitForSelector('form[data-flavor="orange rounded"]');
    assert.ok(await page.$('md-filled-button:defined'));
  });
});
