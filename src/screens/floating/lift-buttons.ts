import { scaleOf } from '../../gestures/read-facts.js';
import { settleTiming } from '../../motion/screen-change/index.js';
import { composedAncestors, isShown } from '../../support/composed-tree.js';
import type { NavEntryEvent } from '../events.js';
import { planLifts } from './plan-lifts.js';
import { floatingRegistry, type Edges } from './registry.js';

/** A button's box without its lift, and how many of the viewport's pixels one of its own covers. */
interface RestingBox extends Edges {
  readonly scale: number;
}

/** Says what covers part of the viewport, or with no `edges` that it has gone. The buttons follow. */
export function setObstacle(name: 'keyboard' | 'snackbar', edges?: Edges): void {
  const registry = floatingRegistry();
  if (edges) registry.obstacles.set(name, edges);
  else if (!registry.obstacles.delete(name)) return;

  registry.update = liftButtons;
  if (registry.obstacles.size) {
    addEventListener('naventer', handleEnter, { capture: true });
    addEventListener('transitionend', handleTransitionEnd, { capture: true });
  } else {
    removeEventListener('naventer', handleEnter, { capture: true });
    removeEventListener('transitionend', handleTransitionEnd, { capture: true });
  }
  liftButtons();
}

/** The page may have moved a button, as when that follows a tab bar which hides. */
function handleTransitionEnd({ target }: Event): void {
  if (floatingRegistry().buttons.has(target as HTMLElement)) liftButtons();
}

/** The buttons of a screen arrive already raised, and are measured again once it is at rest. */
function handleEnter({ finished, entry }: NavEntryEvent): void {
  liftButtons(entry.element);
  void finished.then(() => liftButtons());
}

/** @param arriving A screen whose buttons move at once. */
function liftButtons(arriving?: Element | null): void {
  const { buttons, obstacles } = floatingRegistry();
  const floating = obstacles.size ? [...buttons].filter(isFloating) : [];
  const boxes = floating.map(restingBoxOf);
  const lifts = planLifts(boxes, [...obstacles.values()]);
  for (const button of buttons) {
    const index = floating.indexOf(button);
    const distance = index < 0 ? 0 : Math.round(lifts[index]! / boxes[index]!.scale);
    raise(button, distance, !!arriving && composedAncestors(button).includes(arriving));
  }
}

/** Whether a button keeps its place on screen. One that scrolls with the content is left alone. */
function isFloating(button: HTMLElement): boolean {
  if (!isShown(button)) return false;
  let isPositioned = false;
  for (const element of composedAncestors(button)) {
    if (!(element instanceof Element)) continue;
    const { position, overflowY } = getComputedStyle(element);
    const isScroller = element === document.documentElement || /auto|scroll/.test(overflowY);
    if (isScroller) return isPositioned && element.scrollHeight <= element.clientHeight;
    if (position === 'fixed' || position === 'sticky') return true;
    isPositioned ||= position === 'absolute';
  }
  return false;
}

function restingBoxOf(button: HTMLElement): RestingBox {
  // A button that is growing into view is scaled about its centre.
  const scale = scaleOf(button) / (parseFloat(getComputedStyle(button).scale) || 1);
  const { left, top, width, height } = button.getBoundingClientRect();
  const x = left + width / 2;
  const y = top + height / 2 + currentLiftOf(button) * scale;
  const halfWidth = (button.offsetWidth * scale) / 2;
  const halfHeight = (button.offsetHeight * scale) / 2;
  return {
    top: y - halfHeight,
    right: x + halfWidth,
    bottom: y + halfHeight,
    left: x - halfWidth,
    scale,
  };
}

/** How far a button is raised at this moment, which may be part of the way to its lift. */
function currentLiftOf(button: HTMLElement): number {
  const effect = floatingRegistry().lifts.get(button)?.animation.effect;
  if (!(effect instanceof KeyframeEffect)) return 0;
  const [from = 0, to = 0] = effect
    .getKeyframes()
    .map(({ translate }) => -parseFloat(String(translate).split(' ')[1] ?? '0'));
  return from + (to - from) * (effect.getComputedTiming().progress ?? 1);
}

/** The lift is added to any `translate` of the page's, and leaves the tag's attributes alone. */
function raise(button: HTMLElement, distance: number, isInstant: boolean): void {
  const { lifts } = floatingRegistry();
  const previous = lifts.get(button);
  if (distance === (previous?.distance ?? 0)) return;

  const translate = [currentLiftOf(button), distance].map((lift) => `0px ${-lift}px`);
  previous?.animation.cancel();
  const animation = button.animate(
    { translate },
    { ...settleTiming(button), composite: 'add', fill: distance ? 'forwards' : 'none' },
  );
  if (isInstant) animation.finish();
  lifts.set(button, { distance, animation });
}
