/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

describe('the recipe for a photo viewer', () => {
  const app = useRecipe('photo-viewer');

  /** Waits until the strip rests on this photo. */
  const restsOn = (id) =>
    app.until(
      (name) => Math.abs(probe.find(`.strip [src*="${name}"]`).getBoundingClientRect().left) < 1,
      id,
    );

  it('opens on the pressed photo, swipes to the next, and closes with one Back', async () => {
    await app.open();
    await app.settlesOn('/');
    const widths = await app.widthsDuring(() => app.tap('[src*="fig"]'), 'img[src*="fig"]');
    assert.ok(
      widths.some((width) => width > 190 && width < 370),
      String(widths),
    );
    await app.settlesOn('/', '/photos/fig');
    await restsOn('fig');

    await app.touch.drag([340, 300], [-280, 0]);
    await restsOn('dandelions');
    await app.shows('footer', '3 of 8');
    await app.until(() => location.hash === '#/photos/dandelions');
    // The strip is still moving as the viewer closes.
    await app.tap('[aria-label="Next"]');
    await app.back();
    await app.settlesOn('/');
  });

  it('is dragged down into the thumbnail of the photo that it has moved to', async () => {
    await app.open('#/photos/window-dogs');
    await app.settlesOn('/', '/photos/window-dogs');
    await restsOn('window-dogs');
    await app.tap('[aria-label="Next"]');
    await restsOn('stream');
    await app.settlesOn('/', '/photos/stream');

    await app.touch.drag([180, 300], [0, 200]);
    await app.settlesOn('/');
    const { bottom } = await app.read(() =>
      probe.find('[src*="stream"]').getBoundingClientRect().toJSON(),
    );
    assert.ok(bottom <= 668, `The thumbnail ends at ${bottom}.`);
  });

  it('works by keyboard, right to left', async () => {
    await app.open();
    await app.settlesOn('/');
    await app.read(() => (document.dir = 'rtl'));
    await app.page.focus('[href$="fig"]');
    await app.page.keyboard.press('Enter');
    await app.settlesOn('/', '/photos/fig');
    await app.page.keyboard.press('ArrowLeft');
    await app.settlesOn('/', '/photos/dandelions');
    await restsOn('dandelions');
    await app.page.focus('[aria-label="Next"]');
    await app.page.keyboard.press('ArrowLeft');
    await app.settlesOn('/', '/photos/brushes');
    await app.page.keyboard.press('Escape');
    await app.settlesOn('/');
  });
});
