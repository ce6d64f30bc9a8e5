import { setObstacle } from '../floating/lift-buttons.js';
import { focusedField } from './focused-field.js';
import { measureKeyboard, type Keyboard, type ViewportFacts } from './measure-keyboard.js';

/** The part of Chromium's VirtualKeyboard API that is read here. */
interface VirtualKeyboard extends EventTarget {
  readonly boundingRect: DOMRect;
}

const INSET_PROPERTY = '--segue-keyboard-inset';
/** A change of the property restyles the whole page, so a pan is followed once it has stopped. */
const PAN_PAUSE_MS = 80;

const listeners = new Set<() => void>();
let watching: AbortController | undefined;
let panTimer: ReturnType<typeof setTimeout> | undefined;
let keyboard: Keyboard | undefined;

/** The keyboard that covers the page, for as long as anything watches it. */
export const currentKeyboard = (): Keyboard | undefined => keyboard;

/**
 * Calls `listener` when the on-screen keyboard comes, goes or moves, until `signal` aborts. While
 * anything watches, the page has `--segue-keyboard-inset` and floating buttons clear the keyboard.
 */
export function watchKeyboard(listener: () => void, signal: AbortSignal): void {
  watching ??= startWatching();
  update();
  listeners.add(listener);
  signal.addEventListener('abort', () => {
    listeners.delete(listener);
    if (listeners.size) return;
    watching?.abort();
    watching = undefined;
    clearTimeout(panTimer);
    publish(undefined);
  });
}

function startWatching(): AbortController {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  visualViewport?.addEventListener('resize', update, options);
  visualViewport?.addEventListener('scroll', handlePan, options);
  virtualKeyboard()?.addEventListener('geometrychange', update, options);
  addEventListener('focusin', () => keyboard ?? update(), options);
  return controller;
}

function handlePan(): void {
  clearTimeout(panTimer);
  if (keyboard) panTimer = setTimeout(update, PAN_PAUSE_MS);
}

function update(): void {
  // Without a field, the viewports differ only while the browser's own toolbar slides. A keyboard
  // that is up stays until the viewport says otherwise, or a button would move away as it is pressed.
  const facts = keyboard || focusedField() ? readViewports() : undefined;
  const next = facts && measureKeyboard(facts, keyboard);
  const isSame = next?.visibleBottom === keyboard?.visibleBottom && next?.inset === keyboard?.inset;
  if (!isSame || next?.height !== keyboard?.height) publish(next);
}

function publish(next: Keyboard | undefined): void {
  keyboard = next;
  const { style } = document.documentElement;
  if (next) style.setProperty(INSET_PROPERTY, `${next.inset}px`);
  else style.removeProperty(INSET_PROPERTY);

  for (const listener of [...listeners]) listener();
  // This comes last, since a button may have moved with its screen.
  setObstacle(
    'keyboard',
    next && { top: next.visibleBottom, right: Infinity, bottom: Infinity, left: -Infinity },
  );
}

function readViewports(): ViewportFacts | undefined {
  if (!visualViewport) return undefined;
  // `innerHeight` follows the zoom in Safari, and `clientHeight` ignores a toolbar that has slid
  // away. A fixed box is the one measure of the layout viewport that every browser agrees on.
  const probe = document.createElement('div');
  probe.style.cssText = 'all: unset; position: fixed; inset: 0';
  document.documentElement.append(probe);
  const { height } = probe.getBoundingClientRect();
  probe.remove();
  return {
    layout: { width: document.documentElement.clientWidth, height },
    visual: visualViewport,
    overlayHeight: virtualKeyboard()?.boundingRect.height ?? 0,
  };
}

const virtualKeyboard = () => (navigator as { virtualKeyboard?: VirtualKeyboard }).virtualKeyboard;
