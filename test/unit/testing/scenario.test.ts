import { expect } from 'chai';
import { route } from '../../../src/navigation/index.js';
import { createScenario } from '../../../src/testing/index.js';
import { deferred, expectReject, expectThrow, navOn, nextTask } from '../navigation/helpers.js';
import { PLAIN, slowGuard, TABBED, navigateThrough } from '../navigation/helpers.js';

describe('createScenario', () => {
  it('traces each change, and nothing that was vetoed or came after stop()', async () => {
    const nav = navOn(TABBED);
    const scenario = createScenario(nav);
    nav.guard(async ({ to }) => to.url !== '/settings');
    await nav.navigate('/places/1');
    await nav.navigate('/settings');
    nav.current.setArgs({ id: '2' });
    await nav.navigate('/places/2', { replace: true });
    await scenario.back();
    await nav.selectTab('/me');
    await nav.setStack(['/me/edit']);
    scenario.stop();
    await nav.up();
    expect(scenario.trace).to.eql([
      'start /places',
      'push /places/1',
      'args /places/2',
      'replace /places/2',
      'pop /places',
      'tab /me',
      'reset /me/edit',
    ]);
  });

  it('waits for a screen named by its route, a route() or a URL', async () => {
    const nav = navOn(PLAIN);
    const { waitFor } = createScenario(nav);
    const names = ['/places/:id', route('/places/:id'), '/places/7/', '/places/7?tab=map'];
    const waits = names.map((name) => waitFor(name, { timeout: 15_000 }));
    await nextTask();
    await nav.navigate('/places/7?tab=map');
    for (const entry of await Promise.all(waits)) expect(entry).to.equal(nav.current);
  });

  it('waits for the screen’s guard and load', async () => {
    const { guard, calls } = slowGuard();
    const data = deferred();
    const nav = navOn([{ route: '/', guard, load: () => data.promise }]);
    const scenario = createScenario(nav);
    const shown = scenario.waitFor('/', { timeout: 15_000 }).then((entry) => entry.data);
    const soon = () => scenario.waitFor('/', { timeout: 1 });
    await expectReject(soon(), 'scenario-failed', 'a guard has not answered for "/"');
    calls[0].resolve();
    await expectReject(soon(), 'scenario-failed', 'its load has not finished');
    data.resolve('Lisbon');
    expect([await shown, scenario.trace]).to.eql(['Lisbon', ['start /']]);
  });

  it('gives up with the stack and the trace', async () => {
    const nav = navOn(PLAIN);
    const { waitFor } = createScenario(nav);
    await nav.navigate('/places/7');
    const { message } = await expectReject(waitFor('/places/8', { timeout: 1 }), 'scenario-failed');
    expect(message.split('\n')).to.eql([
      'Waited 1 ms for "/places/8", but it is not on top.',
      '  Stack: [/, /places/7]',
      '  Trace: [start /, push /places/7]',
    ]);
  });

  it('asserts the whole stack, in order', async () => {
    const { expectStack } = createScenario(await navigateThrough(navOn(PLAIN), '/places/7?x=1'));
    expectStack(['/', '/places/:id']);
    for (const wrong of [
      ['/'],
      ['/places/7', '/'],
      ['/', '/places/7?x=2'],
      ['/', '/places/7', '/'],
    ]) {
      expectThrow(() => expectStack(wrong), 'scenario-failed', `the stack [${wrong.join(', ')}]`);
    }
    expectThrow(() => expectStack('/'), 'scenario-failed', 'takes a list');
  });

  it('answers a result, and rejects when the screen stays', async () => {
    const nav = navOn(PLAIN);
    const { answer } = createScenario(nav);
    const result = nav.navigateForResult('/a');
    await answer();
    expect(await result).to.eql({ ok: true, value: undefined });
    await expectReject(answer(1), 'scenario-failed', '"/" could not answer');
  });

  it('refuses what is not a navigator', () => {
    expectThrow(() => createScenario(undefined), 'bad-scenario', 'createNavigator()');
  });
});
