// Each trial fills a stage, makes a change, and gives its run, paused at the start.
import type { NavHost } from '../../src/elements/nav-host/nav-host.js';
import * as motion from '../../src/motion/index.js';
import { experiment } from './experiments.js';
import { SCREENS_CSS, screensMarkup } from './screens.js';

export interface Settings {
  /** The name of an effect or a transition. */
  name: string;
  /** The code that makes the effect. */
  effect: string;
  backward: boolean;
}

const decoded = (root: Element) =>
  Promise.allSettled([...root.querySelectorAll('img')].map((image) => image.decode()));

async function paused(run: motion.Run | null) {
  run?.pause();
  await run?.ready;
  return run;
}

/** Runs code with the motion functions in scope. The lab runs the same text that it offers to copy. */
const evaluate = (code: string, root?: Element) =>
  new Function('root', ...Object.keys(motion), code)(root, ...Object.values(motion));

export async function tryEffect(stage: HTMLElement, { name, effect, backward }: Settings) {
  const { markup, css, update } = experiment(name, false);
  stage.innerHTML = `${markup}<style>${css}</style>`;
  const root = stage.querySelector<HTMLElement>('.scene')!;
  for (const child of root.querySelectorAll<HTMLElement>('*')) {
    child.dataset.name = child.getAttribute('alt') ?? `Tile ${child.textContent}`;
  }
  await decoded(root);
  const change = () => evaluate(update, root);
  if (backward) change();
  const direction = backward ? 'backward' : 'forward';
  return paused(motion.transition(root, change, evaluate(`return ${effect}`), { direction }));
}

export async function tryTransition(stage: HTMLElement, { name, backward }: Settings) {
  // The lab's host must leave the catalogue's URL alone, and only live elements can be measured.
  const markup = screensMarkup(name).replace('<nav-host', '$& history="memory" player="live"');
  stage.innerHTML = `${markup}<style>${SCREENS_CSS}</style>`;
  const host = stage.querySelector<NavHost>('nav-host')!;
  for (const screen of host.querySelectorAll('nav-destination')) screen.dataset.name = screen.label;
  await Promise.all([host.settled, decoded(stage)]);

  /** The run of what `act` starts, once there is one. `none` never has one. */
  async function runOf(act: () => unknown) {
    act();
    let isSettled = false;
    host.settled.then(() => {
      isSettled = true;
    });
    while (!host.run && !isSettled) await new Promise(requestAnimationFrame);
    return host.run;
  }

  const push = await runOf(() => host.querySelector('a')!.click());
  if (!backward) return paused(push);
  push?.finish();
  await host.settled;
  return paused(await runOf(() => host.nav.back()));
}
