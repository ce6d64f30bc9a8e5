// Each of these fills a stage, makes a change, and gives its run, paused at the start.
import { render } from 'lit';
import { transition } from '../../src/motion/index.js';
import { experiment, screens } from './experiments.js';

function freshRoot(stage, className) {
  const root = Object.assign(document.createElement('div'), { className });
  stage.replaceChildren(root);
  return root;
}

const decoded = (root) =>
  Promise.allSettled([...root.querySelectorAll('img')].map((image) => image.decode()));

async function paused(run) {
  run?.pause();
  await run?.ready;
  return run;
}

export async function tryEffect(stage, { name, options, backward }) {
  const root = freshRoot(stage, 'scene');
  const { effect, scene } = experiment(name, options);
  // Showing the end first loads its photos, and gives a scroller something to scroll.
  for (const after of [backward, !backward, backward]) {
    render(scene(after), root);
    await decoded(root);
  }
  const direction = backward ? 'backward' : 'forward';
  const update = () => {
    render(scene(!backward), root);
  };
  return paused(transition(root, update, effect, { direction }));
}

export async function tryTransition(stage, { name, backward }) {
  const root = freshRoot(stage, 'screens');
  render(screens(name), root);
  const host = root.querySelector('nav-host');
  await Promise.all([host.settled, decoded(root)]);

  /** The run of what `act` starts, once there is one. `none` never has one. */
  async function runOf(act) {
    act();
    let isSettled = false;
    host.settled.then(() => {
      isSettled = true;
    });
    while (!host.run && !isSettled) await new Promise(requestAnimationFrame);
    return host.run;
  }

  const push = await runOf(() => root.querySelector('.cards > :last-child').click());
  if (!backward) return paused(push);
  push?.finish();
  await host.settled;
  return paused(await runOf(() => host.nav.back()));
}
