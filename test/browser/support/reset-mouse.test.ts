import { expect, fixture } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';

describe('the mouse of the test runner', () => {
  it('hovers nothing once it is reset, not even what fills the page', async () => {
    const box = await fixture('<div style="position: fixed; inset: 0"></div>');
    await sendMouse({ type: 'move', position: [100, 100] });
    expect(box.matches(':hover')).to.be.true;
    await resetMouse();
    expect(box.matches(':hover')).to.be.false;
  });
});
