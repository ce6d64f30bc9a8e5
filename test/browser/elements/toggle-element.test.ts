import { expect, fixture } from '@open-wc/testing';
import { RevealPanel } from '../../../src/elements/reveal-panel/define.js';
import { tick, watchConsole } from './tag-helpers.js';

/** A panel whose motion code arrives when the test says so. */
class SlowPanel extends RevealPanel {
  #endLoading;
  #loading = new Promise((resolve) => {
    this.#endLoading = resolve;
  });

  async arrive() {
    this.#endLoading();
    await tick();
  }

  loadMotion() {
    return this.#loading;
  }
}
customElements.define('slow-panel', SlowPanel);

const slowPanel = () =>
  fixture('<slow-panel show-duration="100s"><input aria-label="Note"></slow-panel>');

const stateOf = (panel) => ({
  isShown: panel.checkVisibility(),
  hasFocus: panel.matches(':focus-within'),
  isMoving: panel.getAnimations().length > 0,
});

const CLOSED = { isShown: false, hasFocus: false, isMoving: false };
const OPENING = { isShown: true, hasFocus: true, isMoving: true };
const OPEN = { isShown: true, hasFocus: true, isMoving: false };

describe('a toggle that waits for its motion’s code', () => {
  watchConsole();

  it('has its run at once, and plays that run when the code arrives', async () => {
    const panel = await slowPanel();
    panel.show();
    const { run } = panel;
    expect([panel.open, stateOf(panel)]).to.eql([true, CLOSED]);
    run.pause();
    run.seek(0.5);

    await panel.arrive();
    expect(stateOf(panel)).to.eql(OPENING);
    expect(panel.run).to.equal(run);
    expect(run.progress).to.be.closeTo(0.5, 0.001);
  });

  it('opens and takes the focus without the code if its run is finished', async () => {
    const panel = await slowPanel();
    const shown = panel.show();
    panel.run.finish();
    await shown;
    expect(stateOf(panel)).to.eql(OPEN);
    await panel.arrive();
    expect(stateOf(panel)).to.eql(OPEN);
  });

  it('never shows if it is closed again during the wait', async () => {
    const panel = await slowPanel();
    panel.show();
    panel.hide();
    await panel.arrive();
    expect([panel.run, stateOf(panel)]).to.eql([null, CLOSED]);
  });

  it('still opens if it is closed and reopened during the wait', async () => {
    const panel = await slowPanel();
    panel.show();
    panel.hide();
    panel.show();
    await panel.arrive();
    expect(stateOf(panel)).to.eql(OPENING);
  });

  it('settles if it is removed during the wait', async () => {
    const panel = await slowPanel();
    const shown = panel.show();
    panel.remove();
    await shown;
    expect([panel.open, panel.run]).to.eql([true, null]);
  });
});
