/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

describe('the recipe for a virtual list', () => {
  const app = useRecipe('virtual-list');
  const ROW = '[route="/walks/5004"]';
  const topOfRow = () => app.until((row) => probe.find(row)?.getBoundingClientRect().top, ROW);

  it('draws few rows, and keeps its place through Back and a reload', async () => {
    await app.open();
    await app.settlesOn('/');
    await app.read(() => probe.host().nav.current.scroller.scrollTo(0, 5000 * 80));
    const topBeforeDrag = await topOfRow();
    await app.touch.drag([180, 500], [0, -120]);
    const top = await topOfRow();
    assert.ok(top < topBeforeDrag - 80, 'A finger scrolls the list.');
    assert.ok((await app.read(() => probe.findAll('li').length)) < 25);

    await app.tap(ROW);
    await app.settlesOn('/', '/walks/5004');
    await app.back();
    await app.settlesOn('/');
    assert.equal(await topOfRow(), top);
    assert.equal(await app.read(() => document.activeElement.route), '/walks/5004');

    await app.page.reload();
    await app.settlesOn('/');
    assert.equal(await topOfRow(), top);
  });

  it('draws the list that a deep link has put beneath a walk', async () => {
    await app.open('#/walks/7');
    await app.settlesOn('/', '/walks/7');
    await app.tap('[part~="up"]');
    await app.settlesOn('/');
    await app.shows('ul', 'Walk 8');
  });
});
