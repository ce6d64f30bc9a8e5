import type { Action } from '../navigation/commands/commands.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { tryFocus } from '../support/composed-tree.js';
import type { Screen } from './content/screen.js';
import { NavEntryEvent, type EventHost } from './events.js';
import type { Departures } from './focus/departures.js';
import { takeFocusRequest } from './focus/focus-requests.js';
import { focusFrame, mayTakeFocus } from './focus/focus.js';
import { without } from './lists.js';

const UP: Action = { type: 'up' };

interface HandoverOptions {
  readonly host: EventHost;
  readonly core: NavigatorCore;
  readonly departures: Departures | undefined;
  /** The screens that the app was last told of, bottom first. */
  readonly before: readonly Screen[];
  readonly after: readonly Screen[];
  readonly isTabSwitch: boolean;
  /** Is called after `navleave`, to make the new ones the current ones. */
  readonly onSwitch: (entering: readonly Screen[]) => void;
  /** Is called once the new frames are ready, and before they are laid out. */
  readonly onShown: (topChanged: boolean) => void;
}

/**
 * Passes input and focus from the old screens to the new ones, and tells the app. It has two
 * steps, between which the new screens are laid out.
 */
export class Handover {
  readonly #options: HandoverOptions;
  readonly #entering: readonly Screen[];
  #topChanged = false;
  #mayTakeFocus = false;
  /** What the top screen's content focused while it was hidden. */
  #requestedFocus: Element | undefined;

  constructor(options: HandoverOptions) {
    this.#options = options;
    this.#entering = without(options.after, options.before);
  }

  /**
   * Fires `navleave`, makes the old screens inert, and gets the new frames ready.
   *
   * @param finished Becomes the event's `finished`.
   */
  begin(finished: NavEntryEvent['finished']): void {
    const { host, core, before, after, isTabSwitch, onSwitch, onShown } = this.#options;
    this.#topChanged = before.length > 0 && after.at(-1)?.entry !== before.at(-1)?.entry;
    // These are read first, because making a screen inert, or opening a dialog, moves the focus.
    this.#mayTakeFocus = mayTakeFocus(host, isTabSwitch);
    this.#requestedFocus = after.map(({ frame }) => takeFocusRequest(frame.element)).at(-1);

    for (const screen of without(before, after).reverse()) {
      this.#fire('navleave', screen, finished);
      screen.frame.setActive(false);
    }
    onSwitch(this.#entering);
    for (const { entry, frame, source } of this.#entering) {
      frame.prepare({
        source,
        dismiss: (result) => ask(core, entry, result ? { type: 'back', options: { result } } : UP),
        goBack: () => ask(core, entry, entry.steps.length ? { type: 'back', options: {} } : UP),
        report: (error) => core.report(error),
      });
    }
    onShown(this.#topChanged);
  }

  /** Lets the new screens take input and the focus, and fires `naventer`. */
  complete(finished: NavEntryEvent['finished']): void {
    this.#activate();
    this.#moveFocus();
    for (const screen of this.#entering) this.#fire('naventer', screen, finished);
  }

  #activate(): void {
    let isAboveNewOverlay = false;
    for (const screen of this.#options.after) {
      const { frame } = screen;
      if (this.#entering.includes(screen)) {
        frame.setActive(true);
        isAboveNewOverlay ||= frame.isOverlay;
      } else if (isAboveNewOverlay) {
        // A dialog opens on top of all others, so those that belong above it must open again.
        frame.setActive(false);
        frame.setActive(true);
      }
    }
  }

  #moveFocus(): void {
    const { after, departures } = this.#options;
    const top = after.at(-1);
    if (!top) return;
    const lastFocused = departures?.takeFocused(top.entry);
    // A modal always takes the focus, since nothing outside it can keep it.
    const opensModal = top.frame.isOverlay && this.#entering.includes(top);
    if (opensModal || (this.#mayTakeFocus && this.#topChanged)) {
      focusFrame(top.frame, lastFocused, this.#requestedFocus);
    } else if (this.#mayTakeFocus) {
      // The first screen takes the focus only if its content asks for it, as any page may.
      tryFocus(this.#requestedFocus);
    }
  }

  #fire(type: 'naventer' | 'navleave', screen: Screen, finished: NavEntryEvent['finished']): void {
    const event = new NavEntryEvent(type, this.#options.host, screen.entry, finished);
    screen.frame.element.dispatchEvent(event);
  }
}

/** Dispatches an action that the frame of `entry` asks for. */
function ask(core: NavigatorCore, entry: StackEntry, action: Action): void {
  // A second press, before the next screen is up, must not pop that one too.
  if (core.snapshot.current !== entry) return;
  void core.reportRejection(core.dispatch({ action }));
}
