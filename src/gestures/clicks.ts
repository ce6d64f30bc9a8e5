// Makes sure that a tap ends in one click, and a drag in none.
import { tryFocus } from '../support/composed-tree.js';
import type { Move, Press } from './follow-press.js';
import { FIELD_SELECTOR } from './read-facts.js';

/** A mouse that ends a drag also clicks whatever is under it. */
export function swallowNextClick(): void {
  const handleClick = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
  };
  const listeners = new AbortController();
  const options = { capture: true, once: true, signal: listeners.signal };
  window.addEventListener('click', handleClick, options);
  // On a busy page the next press can come before the timer does.
  window.addEventListener('pointerdown', () => listeners.abort(), options);
  setTimeout(() => listeners.abort());
}

/** A browser may make no click of a touch that had a move cancelled, so this makes it instead. */
export function replayTap({ path, point }: Press, lift: Move): void {
  const isDisabled = path.some((element) => element.matches(':disabled:not(fieldset)'));
  if (isDisabled || lift.isPrevented) return;
  // A browser that would make the click after all must not make a second one.
  lift.event.preventDefault();
  path.filter((element) => element.matches(FIELD_SELECTOR)).some(tryFocus);
  const click = new MouseEvent('click', {
    bubbles: true,
    cancelable: true,
    composed: true,
    view: window,
    detail: 1,
    clientX: point.x,
    clientY: point.y,
  });
  path[0]?.dispatchEvent(click);
}
