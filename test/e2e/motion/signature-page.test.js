import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { engine } from '../../support/browsers/engines.js';
import { loadFeatures } from '../../support/lazy-features.js';
import { openSite, until } from '../../support/site.js';

const POLICY = "default-src 'self'; connect-src *; require-trusted-types-for 'script'";
const pages = {
  '/strict.html': `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <script type="module" src="/strict.js"></script>
    <nav-host id="host">
      <nav-destination route="/">
        <container-transform id="card" route="/place"><h1>Lisbon</h1></container-transform>
        <fab-morph id="fab" for="note" label="Add a note"></fab-morph>
        <reveal-panel id="note">Note</reveal-panel>
        <container-transform id="sheet" scrim-color="#0006" end-elevation="6" debug>
          Share <p slot="open">Share with</p>
        </container-transform>
      </nav-destination>
      <nav-destination route="/place"><h1>Place</h1></nav-destination>
    </nav-host>`,
  '/strict.js': `import 'segue-elements/fab-morph.js';
    import 'segue-elements/reveal-panel.js';
    import 'segue-elements/container-transform.js';
    import 'segue-elements/nav-host.js';
    window.faults = [];
    console.error = (error) => faults.push(String(error));
    addEventListener('error', (event) => faults.push(event.message));
    addEventListener('securitypolicyviolation', (event) => faults.push(event.violatedDirective));
    host.settled.then(() => (window.isReady = true));`,
};
const chromiumOnly = { skip: engine !== 'chromium' };

let site;
before(async () => {
  site = await openSite({ whole: true, pages });
  await site.page.goto(`${site.origin}/strict.html`);
  await until(site.page, () => window.isReady);
  await loadFeatures(site.page);
});
after(() => site.close());

test('a middle click on a card opens its screen in a new tab', chromiumOnly, async () => {
  const { page, origin } = site;
  const opening = page.browser().waitForTarget((target) => target.url().endsWith('#/place'));
  await page.click('#card h1', { button: 'middle' });
  const tab = await opening;
  assert.equal(tab.url(), `${origin}/strict.html#/place`);
  await (await tab.page()).close();
  assert.equal(await page.evaluate(() => window.host.nav.current.url), '/');
});

test('screen readers get one named link or button for each tag', chromiumOnly, async () => {
  await site.page.hover('#fab');
  const client = await site.page.createCDPSession();
  const { nodes } = await client.send('Accessibility.getFullAXTree');
  const controls = nodes
    .filter(({ ignored, role }) => !ignored && /^(link|button)$/.test(role.value))
    .map(({ role, name }) => `${role.value} ${name.value.trim()}`);
  assert.deepEqual(controls.sort(), ['button Add a note', 'button Share', 'link Lisbon']);
});

test('the FAB and the panels have edges in forced colours', chromiumOnly, async () => {
  const client = await site.page.createCDPSession();
  const features = [{ name: 'forced-colors', value: 'active' }];
  await client.send('Emulation.setEmulatedMedia', { features });
  const outlines = await site.page.evaluate(() =>
    [window.fab.shadowRoot.querySelector('button'), window.note, window.sheet.lastElementChild].map(
      (element) => getComputedStyle(element).outlineStyle,
    ),
  );
  await client.send('Emulation.setEmulatedMedia', { features: [] });
  assert.deepEqual(outlines, ['solid', 'solid', 'solid']);
});

test('every tag moves under a strict policy, with a quiet console', async () => {
  await site.page.evaluate(() => {
    const { fab, note, sheet, card, host } = window;
    fab.click();
    const moving = [note.show(), sheet.show()];
    window.moved = !!note.run && !!sheet.run;
    Promise.all(moving)
      .then(() => card.click())
      .then(() => host.settled)
      .then(() => (window.isDone = true));
  });
  await until(site.page, () => window.isDone);
  const state = await site.page.evaluate(() => [window.moved, location.hash, window.faults]);
  assert.deepEqual(state, [true, '#/place', []]);
});
