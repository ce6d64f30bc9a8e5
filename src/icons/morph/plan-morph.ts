import type { Drawing } from '../registry.js';
import type { Morph } from './create-morph.js';
import { iconMorph } from './lazy.js';

/**
 * Plans the change of one icon into another. It never waits: while the morphing code has not
 * arrived, it asks for that code and returns `undefined`, for which `MorphPlayer` cross-fades.
 */
export function planMorph(from: Drawing, to: Drawing, isRtl = false): Morph | undefined {
  if (!iconMorph.loaded) void iconMorph.loadInTime();
  return iconMorph.loaded?.createMorph(from, to, isRtl);
}
