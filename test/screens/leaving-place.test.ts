import { mountMarkup } from '../support/host.js';
import { box, expectBox } from '../support/motion.js';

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
