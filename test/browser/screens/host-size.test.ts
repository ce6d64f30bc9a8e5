import { expect, waitUntil } from '@open-wc/testing';
import '../../../src/elements/nav-bar/define.js';
import { mountMarkup } from '../../support/host.js';

const frames = async (count) => {
  while (count--) await new Promise(requestAnimationFrame);
};

const appWith = (content) =>
  mountMarkup(`<div>
    <nav-host history="memory">
      <nav-graph tab route="/" label="Home">
        <nav-destination route="/">${content}</nav-destination>
      </nav-graph>
    </nav-host>
    <nav-bar></nav-bar>
  </div>`);

describe('a host that grows with its content', () => {
  it('causes no loop error when the content resizes itself in a ResizeObserver', async () => {
    // The page scrolls from the start, since a scrollbar that appears changes the host's width.
    const { root } = await appWith(
      '<div id="list" style="height: 1000px"><p id="row" style="height: 100px"></p></div>',
    );
    const [list, row] = root.querySelectorAll('#list, #row');
    await frames(3);
    const errors = [];
    const logError = ({ message }) => errors.push(message);
    addEventListener('error', logError);
    const observer = new ResizeObserver(() => (list.style.height = `${row.offsetHeight * 20}px`));
    observer.observe(row);
    await frames(3);
    row.style.height = '200px';
    await frames(3);
    observer.disconnect();
    removeEventListener('error', logError);
    expect([list.offsetHeight, errors]).to.eql([4000, []]);
  });

  for (const contentHeight of [20, 298, 302, 3000, 600_000]) {
    it(`notices a height that it is given, and loses, over ${contentHeight}px of content`, async () => {
      const { host, nav } = await appWith(`<div style="height: ${contentHeight}px"></div>`);
      await frames(3);
      const scrollsPage = () => nav.current.scroller === document.scrollingElement;
      expect(scrollsPage()).to.equal(true);
      host.style.height = '300px';
      await waitUntil(() => !scrollsPage(), 'The height was not noticed.');
      host.style.height = '';
      await waitUntil(scrollsPage, 'Its loss was not noticed.');
    });
  }
});
