import { expect } from '@open-wc/testing';
import { mountHost } from '../../support/host.js';
import { imitateTouch } from '../../support/imitate-touch.js';

const SCREENS = `
  <nav-destination route="/">Home</nav-destination>
  <nav-destination route="/a">A</nav-destination>`;

const WEB_VIEW = 'Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 (KHTML, like Gecko) Mobile/15E148';
const TAB = { standalone: false, userAgent: `${WEB_VIEW} Safari/604.1` };

describe('swipe-back on iOS', () => {
  afterEach(() => {
    delete navigator.standalone;
    delete navigator.userAgent;
  });

  async function goesBack(browser, attribute, hostLeft = 0) {
    for (const [name, value] of Object.entries(browser)) {
      Object.defineProperty(navigator, name, { value, configurable: true });
    }
    const app = await mountHost(SCREENS, attribute);
    app.root.style.cssText = `position: fixed; top: 0; left: ${hostLeft}px`;
    await app.go('/a');
    const finger = imitateTouch(app.destination('/a'), [hostLeft + 4, 100]);
    finger.move([300, 0]);
    finger.up();
    await app.host.settled;
    expect(app.host.swipeBack).to.equal(true);
    return app.nav.stack.length === 1;
  }

  it("leaves the edge to a tab's own swipe", async () => {
    expect(await goesBack(TAB, 'swipe-back')).to.equal(false);
  });

  it("leaves the edge to an installed app's own swipe", async () => {
    expect(await goesBack({ standalone: true, userAgent: WEB_VIEW }, 'swipe-back')).to.equal(false);
  });

  it('works in a web view, which has none', async () => {
    expect(await goesBack({ standalone: false, userAgent: WEB_VIEW }, 'swipe-back')).to.equal(true);
  });

  it("works in a host that is away from the screen's edge", async () => {
    expect(await goesBack(TAB, 'swipe-back', 80)).to.equal(true);
  });

  it('works anywhere with "always", however that is typed', async () => {
    expect(await goesBack(TAB, 'swipe-back=" Always "')).to.equal(true);
  });

  it('warns of a mistyped "always", which only turns the gesture on', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = ({ message }) => warnings.push(message);
    try {
      expect(await goesBack(TAB, 'swipe-back="alwys"')).to.equal(false);
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.eql(['swipe-back="alwys" is not known. Give it no value, or "always".']);
  });
});
