import { settleTiming } from '../../motion/screen-change/index.js';
import { composedAncestors } from '../../support/composed-tree.js';
import type { NavEntryEvent } from '../events.js';
import { floatingRegistry } from '../floating/registry.js';
import type { Presenter } from '../presenter.js';
import { focusedField } from './focused-field.js';
import { KeyboardRoom } from './keyboard-room.js';
import { revealField } from './reveal-field.js';
import { currentKeyboard, watchKeyboard } from './watch-keyboard.js';

/** A host that the page scrolls is fitted again once the scrolling has stopped for this long. */
const SCROLL_PAUSE_MS = 80;

/** One for each host. They are fitted together, since a host may be inside another's sheet. */
const rooms = new Set<KeyboardRoom>();
/** The animation that takes each overlay's surface to its new place. */
const glides = new WeakMap<Element, Animation>();
let watching: AbortController | undefined;
let scrollTimer: ReturnType<typeof setTimeout> | undefined;
/** The height of the keyboard that the hosts were last fitted to. */
let fittedHeight = 0;

/** Keeps a host's screens, and the field in use, above the on-screen keyboard until `signal` aborts. */
export function avoidKeyboard(presenter: Presenter, signal: AbortSignal): void {
  const room = new KeyboardRoom(presenter);
  rooms.add(room);
  watching ??= startWatching();
  fittedHeight = 0;
  handleKeyboardChange();

  signal.addEventListener('abort', () => {
    room.fit(undefined);
    rooms.delete(room);
    if (rooms.size) return;
    watching?.abort();
    watching = undefined;
  });
}

function startWatching(): AbortController {
  const controller = new AbortController();
  const { signal } = controller;
  const options = { signal, capture: true };
  watchKeyboard(handleKeyboardChange, signal);
  addEventListener('focusin', revealFocusedField, options);
  addEventListener('naventer', handleScreenChange, options);
  addEventListener('navleave', handleScreenChange, options);
  addEventListener('scroll', handleScroll, options);
  return controller;
}

function handleKeyboardChange(): void {
  const height = currentKeyboard()?.height ?? 0;
  if (!height && !fittedHeight) return;
  const surfaces = [...rooms].flatMap(({ overlays }) => overlays.map(({ surface }) => surface));
  const startTops = surfaces.map((surface) => surface.getBoundingClientRect().top);
  for (const surface of surfaces) glides.get(surface)?.cancel();

  fitHosts();
  // A user who pans away from the field is not pulled back to it.
  if (height !== fittedHeight) revealFocusedField();
  fittedHeight = height;
  surfaces.forEach((surface, index) => glide(surface, startTops[index]!));
}

function handleScreenChange({ type, finished }: NavEntryEvent): void {
  if (type === 'naventer' && currentKeyboard()) fitHosts();
  refitAfter(finished);
}

function refitAfter(screenChange: Promise<unknown>): void {
  function refit(): void {
    if (!currentKeyboard()) return;
    fitHosts();
    revealFocusedField();
  }
  // The host lets go of its transition only after this promise has resolved.
  void screenChange.then(() => setTimeout(refit));
}

function handleScroll({ target }: Event): void {
  if (!currentKeyboard()) return;
  const movesHost = [...rooms].some(({ host }) => composedAncestors(host).includes(target as Node));
  if (!movesHost) return;
  clearTimeout(scrollTimer);
  scrollTimer = setTimeout(fitHosts, SCROLL_PAUSE_MS);
}

function fitHosts(): void {
  const depthOf = ({ host }: KeyboardRoom) => composedAncestors(host).length;
  const outermostFirst = [...rooms].sort((a, b) => depthOf(a) - depthOf(b));
  for (const room of outermostFirst) room.fit(currentKeyboard());
  // A button that has moved with its screen needs less of a lift.
  floatingRegistry().update?.();
}

function revealFocusedField(): void {
  const keyboard = currentKeyboard();
  const field = focusedField();
  if (!keyboard || !field) return;
  const ancestors = composedAncestors(field);
  const roomsAround = [...rooms].filter(({ host }) => ancestors.includes(host));
  if (!roomsAround.length) return;

  // A field that is still moving is revealed when it has arrived.
  const glideAround = ancestors
    .map((node) => glides.get(node as Element))
    .find((animation) => animation?.playState === 'running');
  if (glideAround) return glideAround.addEventListener('finish', revealFocusedField);
  const screenChange = roomsAround.map((room) => room.screenChange).find(Boolean);
  if (screenChange) return refitAfter(screenChange);

  const shortfall = revealField(field, keyboard);
  if (shortfall && roomsAround.some((room) => room.extendPage(shortfall, keyboard))) {
    revealField(field, keyboard);
  }
}

/** Slides a surface that has been laid out anew from where it was. A transition plays on beneath. */
function glide(surface: HTMLElement, startTop: number): void {
  const offset = Math.round(startTop - surface.getBoundingClientRect().top);
  if (!offset) return;
  const transform = [`translateY(${offset}px)`, 'translateY(0)'];
  const animation = surface.animate({ transform }, { ...settleTiming(surface), composite: 'add' });
  glides.set(surface, animation);
  animation.onfinish = () => floatingRegistry().update?.();
}
