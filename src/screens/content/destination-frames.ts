// A `<nav-destination>` with plain children is itself the frame of all its entries. One whose
// content is made for each entry holds a `[data-screen]` frame for each. It can change between
// the two, as when a framework sets `mount` late.
import type { FrameType } from '../frame-types.js';
import * as styles from '../layout/frame-styles.js';
import type { Frame } from '../layout/frame.js';
import { adoptStyles, shadowRootOf } from '../layout/shadow-dom.js';

/** What a destination's shadow root is in use for. */
type Usage = { readonly frame: Frame; readonly type: FrameType } | 'holds-frames';

const FRAME_SLOT = 'screen';

const usages = new WeakMap<Element, Usage>();

/** The frame that the destination itself is, for all the entries that show its children. */
export function sharedFrameOf(destination: HTMLElement, type: FrameType): Frame {
  const usage = usages.get(destination);
  if (typeof usage === 'object') {
    if (usage.type === type) return usage.frame;
    usage.frame.hide();
  }
  const frame = type.createFrame(destination);
  usages.set(destination, { frame, type });
  return frame;
}

/**
 * Adds an empty frame to the destination, for the content of one entry. It goes before the other
 * frames, since the browser resolves an id to the first element that has it.
 */
export function addFrame(destination: HTMLElement, type: FrameType): Frame {
  prepareToHoldFrames(destination);
  const element = document.createElement('div');
  element.slot = FRAME_SLOT;
  element.dataset.screen = '';
  const frame = type.createFrame(element);
  destination.insertBefore(element, destination.querySelector(':scope > [data-screen]'));
  return frame;
}

/**
 * Hides a destination that no screen has used yet. Until then it shows as it did before upgrade.
 */
export function hideIfUnused(destination: HTMLElement): void {
  if (!usages.has(destination)) adoptStyles(destination, [styles.unused]);
}

function prepareToHoldFrames(destination: HTMLElement): void {
  const usage = usages.get(destination);
  if (usage === 'holds-frames') return;
  usage?.frame.hide();
  usages.set(destination, 'holds-frames');
  destination.inert = false;

  const slot = document.createElement('slot');
  slot.name = FRAME_SLOT;
  // The padding that the page gives to the destination is passed on to its frames.
  slot.style.padding = 'inherit';
  shadowRootOf(destination).replaceChildren(slot);
  adoptStyles(destination, [styles.boxless]);
}
