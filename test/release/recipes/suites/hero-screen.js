/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import sharp from 'sharp';
import { useRecipe } from '../use-recipe.js';

describe('the recipe for a hero screen', () => {
  const app = useRecipe('hero-screen');
  const PHOTO = 'img[src$="fig.jpg"]';
  const isInFlight = (width) => width > 100 && width < 370;

  it('flies the thumbnail to the top of the window, and back', async () => {
    await app.open();
    await app.settlesOn('/');
    const opening = await app.widthsDuring(() => app.tap(PHOTO), PHOTO);
    assert.ok(opening.some(isInFlight), String(opening));
    await app.settlesOn('/', '/subjects/fig');
    assert.equal(await app.read(() => probe.find('.hero').getBoundingClientRect().top), 0);

    const closing = await app.widthsDuring(app.back, PHOTO);
    assert.ok(closing.some(isInFlight), String(closing));
    await app.settlesOn('/');
  });

  it("fills the bar with the photo's colour once the photo has scrolled away", async () => {
    await app.open('#/subjects/fig');
    await app.settlesOn('/', '/subjects/fig');
    await app.until(() => probe.find('palette-scope[tint-bars]').palette);
    const colourOfBar = async () => {
      const clip = { x: 300, y: 8, width: 1, height: 1 };
      const png = await app.page.screenshot({ clip, captureBeyondViewport: false });
      return [...(await sharp(png).raw().toBuffer())];
    };
    const [redOfPhoto] = await colourOfBar();
    assert.ok(redOfPhoto < 200, 'The photo shows through the bar.');

    await app.touch.drag([180, 640], [0, -480]);
    const [red, , blue] = await colourOfBar();
    assert.ok(red > 230 && red > blue + 5, `The bar has ${red} of red and ${blue} of blue.`);
  });

  it('shows the list for an unknown subject', async () => {
    await app.open('#/subjects/plum');
    await app.settlesOn('/');
  });
});
