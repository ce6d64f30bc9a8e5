// A card with a plain link, under a finger.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NEEDS_TOUCH } from '../../support/touch.js';
import { setUpPhone } from './phone.js';

const APP = `<nav-host history="memory">
    <nav-destination route="/">
      <container-transform duration="30" style="height: 200px">
        <a href="#/place" style="display: block; height: 50px">Lisbon</a>
      </container-transform>
    </nav-destination>
    <nav-destination route="/place">Lisbon</nav-destination>
  </nav-host>`;

const ON_LINK = [100, 25];
const BESIDE_LINK = [100, 150];

describe('a card with a plain link', NEEDS_TOUCH, () => {
  const phone = setUpPhone();

  it('opens once for a tap on it or on its link, and shows no focus ring on return', async () => {
    await phone.page.evaluate(async () => {
      await import('/src/elements/container-transform/define.ts');
    });
    await phone.open(APP);
    for (const point of [BESIDE_LINK, ON_LINK]) {
      await phone.touch.tap(point);
      assert.deepEqual(await phone.settle(), ['/', '/place']);
      await phone.read('void host.nav.back()');
      assert.deepEqual(await phone.settle(), ['/']);
      const focus = "[document.activeElement.localName, $('a').matches(':focus-visible')]";
      assert.deepEqual(await phone.read(focus), ['a', false], `after a tap at ${point}`);
    }
  });
});
