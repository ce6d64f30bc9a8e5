import { withFeature } from '../../support/lazy-feature.js';
import type { Presenter } from '../presenter.js';
import { focusedField } from './focused-field.js';
import { keyboardAvoidance } from './lazy.js';

/** Fetches the code for the on-screen keyboard when a field is first focused, and starts it. */
export function avoidKeyboardOnDemand(presenter: Presenter, signal: AbortSignal): void {
  let hasStarted = false;

  function check(): void {
    if (hasStarted || !focusedField()) return;
    withFeature(keyboardAvoidance, ({ avoidKeyboard }) => {
      if (!hasStarted && !signal.aborted) avoidKeyboard(presenter, signal);
      hasStarted = true;
    });
  }

  addEventListener('focusin', check, { signal, capture: true });
  // The window hears of no focus that moves within one shadow root, or into a frame.
  visualViewport?.addEventListener('resize', check, { signal });
  check();
}
