import { expect, fixture } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';

describe('the mouse of the test runner', () => {
  it('goes to the corner when it is reset, and hovers nothing in the next test', async () => {
    const box = await fixture('<div style="position: fixed; inset: 50px"></div>');
    await sendMouse({ type: 'move', position: [100, 100] });
    expect(box.matches(':hover')).to.be.true;
    await resetMouse();
    expect(box.matches(':hover')).to.be.false;
  });
});
