import type { NavigatorCore } from '../navigation/navigator-core.js';
import { OverlayFrame } from './overlay-frame.js';
import type { Screen } from './screen-pool.js';
import { readSnapPoints, SheetFrame } from './sheet-frame.js';

/** Ties a dialog's or sheet's frame to the visit that is about to be shown in it. */
export function prepareOverlay({ frame, visit, source }: Screen, core: NavigatorCore): void {
  if (!(frame instanceof OverlayFrame)) return;
  // A second press, before the next screen is up, must not pop that one too.
  frame.dismiss = async () =>
    core.snapshot.current === visit && core.reporting(core.dispatch({ action: { type: 'up' } }));
  if (!(frame instanceof SheetFrame)) return;
  let points: string[] = [];
  try {
    points = readSnapPoints(source.snapPoints);
  } catch (error) {
    core.report(error);
  }
  frame.reset(points, source.handleLabel);
}
