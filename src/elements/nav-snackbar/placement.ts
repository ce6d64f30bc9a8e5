import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Edges } from '../../screens/floating/registry.js';
import type { HostView } from '../../screens/hosts.js';
import { focusedField } from '../../screens/keyboard/focused-field.js';
import { currentKeyboard } from '../../screens/keyboard/watch-keyboard.js';
import { composedContains, isShown } from '../../support/composed-tree.js';
import { barsOf } from '../internal/host-connection.js';

/** A host of which less than this is in view has no room for a message. */
const MIN_HEIGHT_PX = 96;
/** The least room that is left above a message. */
const GAP_PX = 16;

const topEntryOf = (view: HostView | undefined) => view?.shown.at(-1) as StackEntry | undefined;

/**
 * The part of the viewport at whose bottom a message sits: over the host, beside a rail, and above
 * the tab bar. It is the whole viewport if no host is in view, or if an overlay covers the bar.
 */
export function areaFor(view: HostView | undefined, viewport: Edges): Edges {
  if (!view || !isShown(view.element)) return viewport;
  const presentation = topEntryOf(view)?.destination.presentation;
  if (presentation === 'sheet' || presentation === 'fullscreen') return viewport;

  const host = view.element.getBoundingClientRect();
  const left = Math.max(host.left, viewport.left);
  const right = Math.min(host.right, viewport.right);
  const top = Math.max(host.top, viewport.top);
  // Where the page scrolls, the host ends with its content, which may be anywhere.
  const hasOwnHeight = view.shown.every(({ scroller }) => composedContains(view.element, scroller));
  const end = hasOwnHeight ? Math.min(host.bottom, viewport.bottom) : viewport.bottom;
  const bottom = Math.min(end, ...tabBarTopsNear(end, view));
  return right > left && bottom - top >= MIN_HEIGHT_PX ? { top, right, bottom, left } : viewport;
}

/** Where a host's tab bars begin when they are at rest. One that is far above `end` is not in the way. */
function tabBarTopsNear(end: number, view: HostView): number[] {
  // A bar that hides on scrolling has no height of its own, and says how much it covers.
  const inset = getComputedStyle(view.element).getPropertyValue('--segue-nav-bar-inset');
  return [...barsOf(view)]
    .filter((bar) => bar.matches('nav-bar:not([rail])') && isShown(bar))
    .map((bar) => bar.getBoundingClientRect())
    .filter(({ bottom }) => bottom > end - MIN_HEIGHT_PX)
    .map(({ bottom, height }) => bottom - Math.max(height, parseFloat(inset) || 0));
}

/** The surface of the host's top screen, if that is a sheet. */
export function sheetOf(view: HostView | undefined): HTMLElement | undefined {
  const top = topEntryOf(view);
  if (top?.destination.presentation !== 'sheet') return undefined;
  return top.element?.shadowRoot?.querySelector<HTMLElement>('[part~=surface]') ?? undefined;
}

/**
 * How far down a message may reach that would otherwise be at `box`. It stays above the keyboard.
 * If there is room, it also stays above a sheet, and above the field that is being typed in.
 */
export function floorFor(view: HostView | undefined, box: DOMRect): number {
  const keyboard = currentKeyboard();
  const floor = Math.min(box.bottom, keyboard?.visibleBottom ?? Infinity);
  const fitsAbove = (top: number) => top - box.height - GAP_PX >= (keyboard?.visibleTop ?? 0);

  const sheet = sheetOf(view);
  if (sheet) {
    // The sheet may be sliding, so its top is worked out from its height.
    const bottom = keyboard?.visibleBottom ?? sheet.parentElement!.getBoundingClientRect().bottom;
    const top = bottom - sheet.getBoundingClientRect().height;
    if (fitsAbove(top)) return Math.min(floor, top);
  }

  const field = keyboard && focusedField()?.getBoundingClientRect();
  const coversField = field && field.top < floor && field.bottom > floor - box.height;
  return coversField && fitsAbove(field.top) ? field.top : floor;
}
