import type { Action } from '../../navigation/commands/commands.js';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import { tryOrReport } from '../../support/segue-error.js';
import type { Screen } from '../content/screen-pool.js';
import { OverlayFrame } from './overlay-frame.js';
import { readSnapPoints, SheetFrame } from './sheet-frame.js';

/** Ties a dialog's or sheet's frame to the visit that is about to be shown in it. */
export function prepareOverlay({ frame, visit, source }: Screen, core: NavigatorCore): void {
  if (!(frame instanceof OverlayFrame)) return;
  frame.dismiss = (result) => {
    // A second press, before the next screen is up, must not pop that one too.
    if (core.snapshot.current !== visit) return;
    const action: Action = result ? { type: 'back', options: { result } } : { type: 'up' };
    void core.reporting(core.dispatch({ action }));
  };
  if (!(frame instanceof SheetFrame)) return;
  const points = tryOrReport(
    () => readSnapPoints(source.snapPoints),
    (error) => core.report(error),
  );
  frame.reset(points ?? [], source.handleLabel);
}
