import { expect, waitUntil } from '@open-wc/testing';
import { releaseTiming } from '../../../src/gestures/release-timing.js';
import { drag } from '../../support/drag.js';
import { centreOf, mountHost } from '../../support/host.js';
import { imitateTouch } from '../../support/imitate-touch.js';

const SCREENS = `
  <nav-destination route="/">Home</nav-destination>
  <nav-destination route="/a">A</nav-destination>
  <nav-destination route="/sheet" presentation="sheet" snap-points="200.5 400"><p>Sheet</p></nav-destination>
  <nav-destination route="/ask" presentation="dialog" transition="none">Discard?</nav-destination>`;

describe('dragging a sheet', () => {
  let app, entry;
  const partOf = (name) => entry.element.shadowRoot.querySelector(`[part=${name}]`);
  const shownHeight = () => innerHeight - partOf('surface').getBoundingClientRect().top;
  const dragHandle = (distance) => drag(centreOf(partOf('handle')), [0, distance]);
  beforeEach(async () => {
    app = await mountHost(SCREENS);
    await app.go('/a');
    (await app.pause(app.nav.navigate('/sheet'))).finish();
    await app.host.settled;
    entry = app.nav.current;
  });

  it('puts it back beneath the dialog that its guard opens', async () => {
    entry.beforeLeave(() => {
      app.nav.navigate('/ask');
      return false;
    });
    const release = await dragHandle(130);
    await release();
    await waitUntil(() => Math.abs(shownHeight() - 200.5) < 0.1);
    expect(app.urls()).to.eql(['/', '/a', '/sheet', '/ask']);
  });

  it('pops nothing more when it has been closed under the pointer', async () => {
    const release = await dragHandle(130);
    await app.back({ transition: 'none' });
    await release();
    await app.host.settled;
    expect(app.urls()).to.eql(['/', '/a']);
  });

  it('is measured without losing its place', () => {
    app.$('p').style.height = '1000px';
    partOf('scroller').scrollTop = 2000;
    const { scrollTop } = partOf('scroller');
    const finger = imitateTouch(app.$('p'), [200, innerHeight - 50]);
    expect([finger.move([0, -2]), partOf('scroller').scrollTop]).to.eql([true, scrollTop]);
    finger.up();
  });
});

describe('the timing of a release', () => {
  /** The pixels per millisecond at which a move of 300 pixels sets off. */
  function startingSpeed(velocity) {
    const effect = new KeyframeEffect(null, null, releaseTiming(document.body, 300, velocity));
    new Animation(effect).currentTime = 1;
    return effect.getComputedTiming().progress * 300;
  }

  it("sets off at the finger's pace", () => {
    expect(startingSpeed(2)).to.be.closeTo(2, 0.1);
  });

  it('sets off from rest when it has to turn round', () => {
    expect(startingSpeed(-2)).to.be.closeTo(0, 0.1);
  });
});
