import { expect, fixture } from '@open-wc/testing';
import '../../../src/index.js';

describe('a tag that wraps content', () => {
  for (const tag of ['container-transform', 'palette-scope', 'motion-scene']) {
    it(`<${tag}> can be measured as soon as it is added, as a virtual list does`, async () => {
      const row = await fixture('<div></div>');
      row.innerHTML = `<${tag}><div style="height: 100px"></div></${tag}>`;
      expect(row.offsetHeight).to.equal(100);
      const { shadowRoot, updateComplete } = row.firstElementChild;
      const slots = [...shadowRoot.querySelectorAll('slot')];
      await updateComplete;
      expect([...shadowRoot.querySelectorAll('slot')]).to.have.ordered.members(slots);
      expect(row.offsetHeight).to.equal(100);
    });
  }
});
