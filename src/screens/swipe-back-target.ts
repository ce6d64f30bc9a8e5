import { watchSwipeBack } from '../gestures/swipe-back.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { isOverlay, stackOf } from '../navigation/stack/state.js';
import { normalizeKeyword } from '../support/attribute-values.js';
import { SegueError } from '../support/segue-error.js';
import { goUp, previewBack } from './back-preview.js';
import type { Presenter } from './presenter.js';

/** What `swipe-back` is set to by people and by frameworks. */
const KNOWN_VALUES = ['', 'always', 'true', 'false', 'swipe-back'];

/**
 * Connects the swipe-back gesture to a host's navigator and screens.
 *
 * @returns A function that disconnects it.
 */
export function attachSwipeBack(core: NavigatorCore, presenter: Presenter): () => void {
  const { host } = presenter.frames.stage;
  const readValue = () => normalizeKeyword(host.getAttribute('swipe-back') ?? '');
  warnIfUnknown(readValue());

  return watchSwipeBack(host, {
    canGoBack: () => canSwipeBack(core),
    overrulesBrowser: () => readValue() === 'always',
    startPreview: () => previewBack(core, presenter),
    goBack: () => goUp(core),
    watchNavigation: (listener) => core.commits.add(listener),
  });
}

/** Any value but "false" turns the gesture on, so a mistake is only worth a warning. */
function warnIfUnknown(value: string): void {
  if (KNOWN_VALUES.includes(value)) return;
  const message = `swipe-back="${value}" is not known. Give it no value, or "always".`;
  console.warn(new SegueError('bad-attribute', message));
}

/** Only a page that has the host to itself can be swiped away, and only to another of its stack. */
function canSwipeBack(core: NavigatorCore): boolean {
  const stack = stackOf(core.state);
  const top = stack.at(-1);
  if (!top || stack.length < 2 || core.isBusy) return false;
  return !isOverlay(top) && core.snapshot.visible.length === 1;
}
