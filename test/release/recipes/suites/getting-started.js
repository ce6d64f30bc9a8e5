/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

describe('the tutorial', () => {
  const app = useRecipe('../getting-started');
  const PLACE = '/places/aitzgorri';

  /** Runs in the page. Gives the colour of a card, as channels from 0 to 255. */
  function colourOfCard() {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.fillStyle = getComputedStyle(probe.find('container-transform')).backgroundColor;
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data];
  }

  it('grows a card into its screen, and shrinks it on Back', async () => {
    await app.open();
    const isGrowing = (width) => width > 343 && width < 375;
    const opening = await app.widthsDuring(() => app.tap(`[route="${PLACE}"]`), 'article img');
    assert.ok(opening.some(isGrowing), String(opening));
    await app.settlesOn('/', PLACE);
    await app.shows('article', 'A limestone ridge');
    assert.deepEqual(
      await app.read(() => [document.title, location.hash, probe.find('img').naturalWidth > 0]),
      ['Aitzgorri', `#${PLACE}`, true],
    );

    const closing = await app.widthsDuring(app.back, 'article img');
    assert.ok(closing.some(isGrowing), String(closing));
    await app.settlesOn('/');
  });

  it('keeps the screen, and the way back, across a reload', async () => {
    await app.open();
    await app.tap(`[route="${PLACE}"]`);
    await app.settlesOn('/', PLACE);
    await app.page.reload();
    await app.shows('article', 'A limestone ridge');
    await app.back();
    await app.settlesOn('/');
  });

  it('shows the list for an unknown place', async () => {
    await app.open('#/places/nowhere');
    await app.settlesOn('/');
  });

  it('takes its colours from the accent', async () => {
    await app.open();
    const [red, green, blue] = await app.read(colourOfCard);
    assert.ok(green > red && green > blue, `The card is rgb(${red} ${green} ${blue}).`);
  });
});
