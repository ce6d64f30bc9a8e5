import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { Commit } from '../../navigation/navigator-core.js';
import { allEntries } from '../../navigation/stack/state.js';
import { composedContains, deepActiveElement } from '../../support/composed-tree.js';
import { isPointerClick } from '../../support/presses.js';
import { ownerOf } from '../links/link-owners.js';
import { findAgain } from './find-again.js';

/** How the user left a screen. */
interface Departure {
  /** The element that was pressed. */
  readonly trigger: Element | undefined;
  /** The element that had the focus. */
  readonly focused: Element | null;
}

const PRESS_EVENTS = ['click', 'pointerup', 'keydown'];
const CONTROL_SELECTOR = ':any-link, button, [tabindex], [role], [data-route], nav-action';

/** Remembers how the user left each screen, so that the focus and a transition can return there. */
export class Departures {
  /** The element whose press caused the latest commit. */
  latestTrigger: Element | undefined;
  readonly #byEntry = new WeakMap<StackEntry, Departure>();
  #pendingPress: Element | undefined;
  #isPendingTap = false;

  /** Notes the press behind a navigation that has to wait, since that is over by its commit. */
  recordPending(isPending: boolean): void {
    this.#isPendingTap = isPending && (pressedElement() ? isTap() : this.#isPendingTap);
    this.#pendingPress = isPending ? (pressedElement() ?? this.#pendingPress) : undefined;
  }

  /** Must be called during the commit, while the press that caused it is still being handled. */
  recordCommit({ from, kind, command, before }: Commit): void {
    const pressed =
      command.source instanceof Element ? command.source : (pressedElement() ?? this.#pendingPress);
    const trigger = pressed && ownerOf(pressed);
    this.latestTrigger = trigger;
    if (!from) return;

    const active = deepActiveElement();
    // A link around its card takes the focus itself.
    const control = trigger && pressed?.contains(trigger) ? pressed : trigger;
    // A card gives the focus back to a link that was tapped, and sees to it that no ring shows.
    const wasTapped = active === pressed && (pressedElement() ? isTap() : this.#isPendingTap);
    // Safari does not focus a link or button that is clicked: https://webkit.org/b/22261
    const focused = control && (wasTapped || !composedContains(control, active)) ? control : active;
    for (const entry of allEntries(before)) {
      const hasFocus = entry.element !== null && composedContains(entry.element, focused);
      // A press outside every screen, as in the app bar, counts for the top one.
      const isFirstDeparture = entry === from && kind !== 'tab' && !this.#byEntry.has(entry);
      if (hasFocus || isFirstDeparture) this.#byEntry.set(entry, { trigger, focused });
    }
  }

  /** The element that the user pressed to leave an entry. */
  triggerOf(entry: StackEntry): Element | undefined {
    return presentFormOf(this.#byEntry.get(entry)?.trigger, entry);
  }

  /**
   * The element that had the focus when the user left an entry. The departure is then forgotten.
   */
  takeFocused(entry: StackEntry): Element | undefined {
    const departure = this.#byEntry.get(entry);
    this.#byEntry.delete(entry);
    return presentFormOf(departure?.focused, entry);
  }

  /** Lets go of the latest trigger, which would keep a removed screen in memory. */
  forgetLatestTrigger(): void {
    this.latestTrigger = undefined;
  }
}

/** An element of an entry's screen, or the one that the app has since rendered in its place. */
function presentFormOf(
  element: Element | null | undefined,
  entry: StackEntry,
): Element | undefined {
  if (!element) return undefined;
  return (entry.element && findAgain(element, entry.element)) ?? element;
}

/** The control whose press is being handled right now, for a navigation that a script makes. */
function pressedElement(): Element | undefined {
  const { event } = window;
  if (!event || !PRESS_EVENTS.includes(event.type)) return undefined;
  const { target } = event;
  if (!(target instanceof Element)) return undefined;
  // The search ends at the host, because a role on it or around it is a landmark such as `main`.
  const control = target.closest(`${CONTROL_SELECTOR}, nav-host`);
  return control && control.localName !== 'nav-host' ? control : target;
}

/** Whether the press that is being handled right now is a pointer's. */
const isTap = (): boolean => window.event instanceof MouseEvent && isPointerClick(window.event);
