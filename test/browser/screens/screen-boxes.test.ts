import { expect } from '@open-wc/testing';
import { mountMarkup } from '../../support/host.js';
import { box, expectBox } from '../../support/motion.js';

const SCREENS = {
  'that fills the host': 'style=""',
  'that is narrow': 'style="max-width: 301px"',
  'that is centred': 'style="width: 301px; margin-inline: auto"',
  'that is a detail': 'presentation="detail"',
};

for (const dir of ['ltr', 'rtl']) {
  for (const padding of [0, 24]) {
    describe(`in a page that scrolls, ${dir}, and a host with ${padding}px of padding, a screen`, () => {
      for (const [kind, attributes] of Object.entries(SCREENS)) {
        it(`${kind} comes to its place, and leaves from it`, async () => {
          const app = await mountMarkup(`
            <nav-host history="memory" transition="fade" dir="${dir}" style="width: 880px; padding: ${padding}px">
              <nav-destination route="/">Home</nav-destination>
              <nav-destination route="/page" ${attributes}><p style="margin: 0; height: 90px"></p></nav-destination>
              <nav-destination route="/next">Next</nav-destination>
            </nav-host>`);
          const run = await app.pause(app.nav.navigate('/page', { transition: 'fade' }));
          const entering = box(app.$('p'));
          run.finish();
          await app.host.settled;
          const resting = box(app.$('p'));
          expectBox(entering, resting, 0.1);
          await app.pause(app.nav.navigate('/next'));
          expectBox(box(app.$('p')), resting, 0.1);
        });
      }
    });
  }
}

for (const height of ['300px', 'auto']) {
  describe(`a screen with a max-width and auto margins, in a host whose height is ${height}`, () => {
    const mountCentred = () =>
      mountMarkup(`
        <style>nav-destination, nav-destination > [data-screen] { max-width: 600px; margin: 0 auto }</style>
        <nav-host history="memory" transition="none" style="width: 880px; height: ${height}">
          <nav-destination route="/">List</nav-destination>
          <nav-destination route="/page" presentation="detail">Detail</nav-destination>
          <nav-destination route="/stamped"><template>Stamped</template></nav-destination>
        </nav-host>`);

    it('is as wide as it may be, and centred', async () => {
      const { host, destination, go } = await mountCentred();
      const centred = { left: box(host).left + 140, width: 600 };
      expectBox(destination('/'), centred);
      expectBox((await go('/stamped')).element, centred);
    });

    it('keeps to its own pane', async () => {
      const { host, destination, go } = await mountCentred();
      await go('/page');
      expectBox(destination('/'), { left: box(host).left, width: 360 });
      expect(box(destination('/page')).left).to.equal(box(destination('/')).right);
    });
  });
}
