// A screen's content is made before the screen is shown, so a `focus()` in a `mount` function does
// nothing. The browser keeps no trace of such a call, and React's `autoFocus` sets no attribute. So
// `focus()` is wrapped for as long as new content waits, and the call is repeated once it is shown.
import { composedContains } from '../../support/composed-tree.js';

/** For each frame whose content waits, the element in it that was last asked to take the focus. */
const requests = new Map<Element, Element | undefined>();
/** The `focus()` that is wrapped at present. */
let wrappedFocus: HTMLElement['focus'] | undefined;

function focus(this: HTMLElement, options?: FocusOptions): void {
  for (const frame of requests.keys()) {
    if (composedContains(frame, this)) requests.set(frame, this);
  }
  wrappedFocus?.call(this, options);
}

/** Testing tools replace the method with an accessor, which is left alone. */
const installedFocus = () =>
  Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'focus')?.value as typeof wrappedFocus;

/** Starts to note the calls of `focus()` inside a frame that is not shown yet. */
export function watchFocusRequests(frame: Element): void {
  requests.set(frame, undefined);
  if (wrappedFocus) return;
  wrappedFocus = installedFocus();
  if (wrappedFocus) HTMLElement.prototype.focus = focus;
}

/** Stops watching a frame, and returns the element that asked for the focus, if any did. */
export function takeFocusRequest(frame: Element): Element | undefined {
  const requested = requests.get(frame);
  requests.delete(frame);
  // If another script has wrapped the method meanwhile, it relies on this wrapper from now on.
  if (!requests.size && wrappedFocus && installedFocus() === focus) {
    HTMLElement.prototype.focus = wrappedFocus;
    wrappedFocus = undefined;
  }
  return requested;
}
