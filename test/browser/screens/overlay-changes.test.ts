import { expect } from '@open-wc/testing';
import { mountHost } from '../../support/host.js';
import { box, expectColor, pixels } from '../../support/motion.js';

const RED = [255, 0, 0];
const square = (style = '') =>
  `<div data-shared="x" style="width: 50px; height: 50px; background: red; ${style}"></div>`;

describe('an overlay that comes or goes with a page', () => {
  for (const presentation of ['sheet', 'dialog']) {
    for (const transition of ['slide', 'fade', 'scale', 'reveal', 'slide-bottom']) {
      it(`is out of sight at the far end of ${transition}, as a ${presentation}`, async () => {
        const app = await mountHost(`
          <nav-destination route="/">Home</nav-destination>
          <nav-destination route="/ask" presentation="${presentation}"><p style="height: 90px; background: red"></p></nav-destination>
          <nav-destination route="/page" transition="${transition}">Page</nav-destination>`);
        const isSeen = async () => {
          const { left, top, width } = box(app.$('p'));
          const [red, green] = (await pixels())(Math.max(left + width - 9, 9), top + 9);
          return red - green > 30;
        };
        await app.go('/ask');
        expect(await isSeen(), 'at rest').to.be.true;
        const push = await app.pause(app.nav.navigate('/page'));
        push.seek(0.999);
        expect(await isSeen(), 'as the push ends').to.be.false;
        push.finish();
        await app.host.settled;
        await app.pause(app.nav.back());
        expect(await isSeen(), 'as the pop begins').to.be.false;
      });
    }
  }
});

describe('a dialog that opens while a shared element is flying', () => {
  it('lets the element land', async () => {
    const app = await mountHost(`
      <nav-destination route="/">${square()}</nav-destination>
      <nav-destination route="/page" transition="fade">${square('margin-left: 100px')}</nav-destination>
      <nav-destination route="/ask" presentation="dialog">Ask</nav-destination>
      <style>nav-destination::part(scrim) { background: none }</style>`);
    (await app.pause(app.nav.navigate('/page'))).seek(0.3);
    (await app.pause(app.nav.navigate('/ask'))).seek(0.999);
    const { left, top } = box(app.host);
    expectColor((await pixels())(left + 125, top + 25), RED, 'where it lands');
  });
});
