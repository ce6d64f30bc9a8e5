/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

describe('the recipe for unsaved changes', () => {
  const app = useRecipe('unsaved-changes');
  const readDraft = () => app.read(() => probe.find('textarea').value);
  const readNote = () => app.read(() => probe.find('#note').textContent);

  async function edit(text) {
    await app.open();
    await app.tap('[part~="action"]');
    await app.settlesOn('/', '/edit');
    await app.page.locator('textarea').fill(text);
  }

  it('asks on every Back, until the user discards', async () => {
    await edit('Hat');
    await app.back();
    await app.settlesOn('/', '/edit', '/discard');
    await app.back();
    await app.settlesOn('/', '/edit');
    await app.back();
    await app.settlesOn('/', '/edit', '/discard');
    await app.tap('[value="keep"]');
    await app.settlesOn('/', '/edit');
    assert.equal(await readDraft(), 'Hat');

    await app.touch.drag([4, 500], [250, 0]);
    await app.settlesOn('/', '/edit', '/discard');
    await app.tap('[value="discard"]');
    await app.settlesOn('/');
    assert.match(await readNote(), /^Pack the map/);
  });

  it('warns of a reload, and then restores the draft and the question', async () => {
    await edit('Hat');
    await app.tap('[part~="up"]');
    await app.settlesOn('/', '/edit', '/discard');
    const questions = [];
    app.page.on('dialog', (dialog) => {
      questions.push(dialog.type());
      dialog.accept();
    });
    await app.page.reload();
    await app.settlesOn('/', '/edit', '/discard');
    assert.deepEqual(questions, ['beforeunload']);
    assert.equal(await readDraft(), 'Hat');
    await app.tap('[value="discard"]');
    await app.settlesOn('/');
  });

  it('asks nothing after saving, or when nothing has changed', async () => {
    await edit('Hat');
    await app.tap('[part~="action"]');
    await app.settlesOn('/');
    assert.equal(await readNote(), 'Hat');
    await app.forward();
    await app.settlesOn('/', '/edit');
    await app.back();
    await app.settlesOn('/');
  });
});
