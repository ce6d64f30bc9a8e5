import type { Layout } from '../layout/layout.js';
import type { Stage } from '../layout/stage.js';
import { ContainedPinner } from './contained-pinner.js';
import { FlowPinner } from './flow-pinner.js';
import { InstantPinner } from './instant-pinner.js';
import type { Pinner } from './pinner.js';

const pinners = new WeakMap<Layout, Pinner>();
const changingInstantly = new WeakSet<Stage>();

/** What holds a layout's frames in place during a transition. */
export function pinnerOf(layout: Layout, stage: Stage): Pinner {
  const pinner = pinners.get(layout) ?? createPinner(layout, stage);
  pinners.set(layout, pinner);
  return changingInstantly.has(stage) ? new InstantPinner(pinner) : pinner;
}

/** Calls `update`, whose change of the stage's frames is then made with no pinning. */
export function withoutPinning(stage: Stage, update: () => void): void {
  changingInstantly.add(stage);
  try {
    update();
  } finally {
    changingInstantly.delete(stage);
  }
}

function createPinner(layout: Layout, stage: Stage): Pinner {
  const { outerScroller } = layout;
  if (!outerScroller) return new ContainedPinner(stage);
  return new FlowPinner(stage, () => layout.outerScroller ?? outerScroller);
}
