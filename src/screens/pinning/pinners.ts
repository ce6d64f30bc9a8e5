import type { Layout } from '../layout/layout.js';
import type { Stage } from '../layout/stage.js';
import { ContainedPinner } from './contained-pinner.js';
import { FlowPinner } from './flow-pinner.js';
import type { Pinner } from './pinner.js';

const pinners = new WeakMap<Layout, Pinner>();

/** What holds a layout's frames in place during a transition. */
export function pinnerOf(layout: Layout, stage: Stage): Pinner {
  const pinner = pinners.get(layout) ?? createPinner(layout, stage);
  pinners.set(layout, pinner);
  return pinner;
}

function createPinner(layout: Layout, stage: Stage): Pinner {
  const { outerScroller } = layout;
  if (!outerScroller) return new ContainedPinner(stage);
  return new FlowPinner(stage, () => layout.outerScroller ?? outerScroller);
}
