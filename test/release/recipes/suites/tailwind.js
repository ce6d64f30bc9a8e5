/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

describe('the recipe for Tailwind', () => {
  const app = useRecipe('tailwind');
  const styleOf = (selector, property) =>
    app.read((one, name) => getComputedStyle(probe.find(one))[name], selector, property);

  /** Runs in the page. Gives the red, green and blue of a colour in any notation. */
  function rgbOf(selector, property) {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.fillStyle = getComputedStyle(probe.find(selector))[property];
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data];
  }

  it('has colour utilities that follow the accent, a photo and dark mode', async () => {
    await app.open();
    await app.settlesOn('/');
    const [red, green, blue] = await app.read(rgbOf, 'a.bg-primary', 'backgroundColor');
    assert.ok(green > red + 50 && green > blue, 'The button is teal.');
    assert.ok(
      (await app.read(rgbOf, 'a.bg-primary', 'color'))[0] > 240,
      "A utility beats the theme's link colour.",
    );
    await app.until(`() => {
      const [red, green] = (${rgbOf})('container-transform', 'backgroundColor');
      return red > green + 15;
    }`);

    await app.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    const [, greenInDark] = await app.read(rgbOf, 'a.bg-primary', 'backgroundColor');
    assert.ok(greenInDark > green + 50);
  });

  it('styles parts, templates and sheets, and leaves them their padding', async () => {
    await app.open();
    await app.settlesOn('/');
    assert.equal(await styleOf('[part~="title"]', 'fontWeight'), '700');
    await app.tap('container-transform');
    await app.settlesOn('/', '/figs');
    assert.equal(await styleOf('article', 'display'), 'grid');
    assert.equal(await app.read(() => probe.find('article').getBoundingClientRect().left), 16);
    await app.back();
    await app.settlesOn('/');

    await app.tap('a.bg-primary');
    await app.settlesOn('/', '/hours');
    assert.ok(
      (await app.read(() => probe.find('[route="/hours"] h2').getBoundingClientRect().left)) >= 16,
    );
    await app.tap('[data-route="back"]');
    await app.settlesOn('/');
  });
});
