import { fixture } from '@open-wc/testing';
import '../../../src/elements/palette-scope/define.js';
import { colorOf } from '../color/helpers.js';

export const DEFAULT_ACCENT = [0x5b, 0x5b, 0xd6];

/** Waits until a scope has its colours, and skips to the end of their easing. */
export async function settled(scope) {
  await scope.ready;
  await skipEasing(scope);
  return scope;
}

export async function skipEasing(scope) {
  for (const easing of scope.getAnimations()) {
    const finished = new Promise((resolve) => easing.addEventListener('finish', resolve));
    easing.finish();
    await finished;
  }
}

export const mount = async (markup) => settled(await fixture(markup));
export const accentOf = (scope) => colorOf(scope, '--segue-accent');

export function eventsOf(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

/** Checks after every task, since a whole run can pass between two frames of a slow machine. */
export async function until(check, describe = () => check) {
  for (const deadline = Date.now() + 15_000; !check(); await new Promise((go) => setTimeout(go))) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${describe()}`);
  }
}
