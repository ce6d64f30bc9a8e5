import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NEEDS_EMULATION, NEEDS_STORAGE, useDemo } from './use-demo.js';

const demo = useDemo();

/** Presses a control of the settings, and waits until `<html>` matches `outcome`. */
async function choose(control, outcome) {
  await demo.app.press(control);
  await demo.until((selector) => document.documentElement.matches(selector), outcome);
  // While a View Transition plays, every press goes to the root element.
  await demo.until(() => document.elementFromPoint(200, 200) !== document.documentElement);
  await demo.still();
}

describe('the demo’s settings', () => {
  it('change the colour, and show yellow as yellow', async () => {
    await demo.open('#/settings');
    await choose('[value=green]', '[data-flavor=green]');
    const yellow = () => getComputedStyle(document.querySelector('[value=yellow]')).backgroundColor;
    assert.equal(await demo.read(yellow), 'rgb(245, 196, 0)');
  });

  it('last after the tab is closed', NEEDS_STORAGE, async () => {
    await demo.open('#/settings');
    await choose('[name=square]', '[data-flavor~=square]');
    await demo.reopen('#/settings');
    const square = () => [
      document.documentElement.matches('[data-flavor~=square]'),
      document.querySelector('[name=square]').selected,
    ];
    assert.deepEqual(await demo.read(square), [true, true]);
  });

  it('make cards and rows denser with Compact', async () => {
    const heightOf = (selector) =>
      demo.read((css) => document.querySelector(css).offsetHeight, selector);
    async function measure() {
      await demo.app.click('nav-bar >>> a');
      const card = await heightOf('.card');
      await demo.tab('search');
      const result = await heightOf('.results .result');
      await demo.tab('settings');
      return { card, result, setting: await heightOf('.group label') };
    }
    await demo.open('#/settings');
    const usual = await measure();
    await choose('[name=compact]', '[data-flavor~=compact]');
    for (const [name, height] of Object.entries(await measure())) {
      assert.ok(height <= usual[name] - 8, `A ${name} went from ${usual[name]} to ${height} px.`);
    }
  });

  it('mirror the layout, and keep English punctuation at the end of its sentence', async () => {
    await demo.open('#/settings');
    await choose('[name=rtl]', '[dir=rtl]');
    await demo.app.click('nav-bar >>> a');
    await demo.app.click('#journal fab-morph');
    await demo.app.click('.choices input');
    await demo.action('Back');
    const layouts = await demo.read(() =>
      [...document.querySelectorAll('[route="/discard"] :is(h2, p)')].map((element) => {
        const text = element.firstChild;
        const range = document.createRange();
        const boxAt = (index) => {
          range.setStart(text, index);
          range.setEnd(text, index + 1);
          return range.getBoundingClientRect();
        };
        const [letter, mark] = [boxAt(text.length - 2), boxAt(text.length - 1)];
        return {
          endsWithMark: mark.left > letter.left,
          isRightAligned: Math.abs(element.getBoundingClientRect().right - mark.right) < 2,
        };
      }),
    );
    assert.deepEqual(layouts, Array(2).fill({ endsWithMark: true, isRightAligned: true }));
  });

  it('follow the system’s theme until the user chooses the other', NEEDS_EMULATION, async () => {
    async function setSystem(value) {
      await demo.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      await demo.until((isDark) => window.heardDark === isDark, value === 'dark');
      return demo.read(() => [
        document.documentElement.dataset.theme,
        document.querySelector('[name=dark]').selected,
      ]);
    }
    await demo.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
    await demo.open('#/settings');
    await demo.read(() => {
      // This query is younger than the app's, so it hears of each change after the app has.
      window.system = matchMedia('(prefers-color-scheme: dark)');
      window.system.onchange = ({ matches }) => (window.heardDark = matches);
    });
    await choose('[value=green]', '[data-flavor=green]');
    assert.deepEqual(await setSystem('dark'), ['dark', true]);
    assert.deepEqual(await setSystem('light'), ['light', false]);

    await choose('[name=dark]', '[data-theme=dark]');
    await setSystem('dark');
    assert.deepEqual(await setSystem('light'), ['dark', true]);
    await choose('[name=dark]', '[data-theme=light]');
    assert.deepEqual(await setSystem('dark'), ['dark', true]);
  });
});
