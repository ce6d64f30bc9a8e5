import type { ScreenTransition } from '../motion/screen-change/index.js';
import { checkTransitionName } from '../motion/screen-change/index.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { Commit } from '../navigation/navigator-core.js';
import { allEntries, isOverlay } from '../navigation/stack/state.js';
import type { Navigation, TransitionChoice } from '../navigation/types.js';
import { composedContains, deepActiveElement } from '../support/composed-tree.js';
import { SegueError } from '../support/segue-error.js';
import { standInOf } from './focus/focus.js';

/** How the screens get from one state to the next. */
export interface TransitionPlan {
  transition: string | ScreenTransition;
  direction: 'forward' | 'backward';
  trigger?: Element | undefined;
}

/** What a host says about transitions. */
export interface TransitionSettings {
  readonly transition?: TransitionChoice | undefined;
  readonly resolveTransition?:
    ((navigation: Navigation) => TransitionChoice | null | undefined | void) | undefined;
}

/** How the user left a screen for the one above it. */
interface Departure {
  trigger: Element | undefined;
  focus: Element | null | undefined;
}

const BY_PRESENTATION: Partial<Record<string, string>> = { dialog: 'scale', sheet: 'slide-bottom' };
const CONTROL = 'a[href], button, [tabindex], [role], [data-route]';

/** The control whose press is being handled right now, for a navigation made from script. */
function pressedElement(): Element | undefined {
  const { event } = window;
  if (!/^(click|pointerup|keydown)$/.test(event?.type ?? '')) return undefined;
  const target = event?.target instanceof Element ? event.target : undefined;
  return target?.closest(CONTROL) ?? target;
}

export const noTransition = (): TransitionPlan => ({
  transition: 'none',
  direction: 'forward',
});

/** Picks each navigation's transition, and remembers it for the way back. */
export class TransitionPlanner {
  readonly #settings: TransitionSettings;
  readonly #report: (error: unknown) => void;
  /** For each visit, the transition that its push asked for, and the one that it got. */
  readonly #asked = new WeakMap<StackEntry, TransitionChoice>();
  readonly #came = new WeakMap<StackEntry, TransitionChoice>();
  readonly #departures = new WeakMap<StackEntry, Departure>();
  #trigger: Element | undefined;

  constructor(settings: TransitionSettings, report: (error: unknown) => void) {
    this.#settings = settings;
    this.#report = report;
  }

  /** Takes note of a change as it commits, while the press that caused it is known. */
  note({ from, to, kind, command, before }: Commit): void {
    const { source, transition, action } = command;
    this.#trigger = source instanceof Element ? source : pressedElement();
    const trigger = this.#trigger;
    const active = deepActiveElement();
    // Safari does not focus a link or button that is clicked.
    const focus = trigger && !composedContains(trigger, active) ? trigger : active;
    for (const visit of from ? allEntries(before) : []) {
      const holdsFocus = visit.element && composedContains(visit.element, focus);
      if (holdsFocus || (visit === from && kind !== 'tab' && !this.#departures.has(visit))) {
        this.#departures.set(visit, { trigger, focus });
      }
    }
    const isOwnPush = action.type === 'navigate' || action.type === 'setStack';
    if (!transition || !isOwnPush || allEntries(before).includes(to)) return;
    this.#asked.set(to, transition);
    if (typeof transition === 'string') to.view.transition = transition;
  }

  /** The element that had the focus when the user left `visit`. It is given once. */
  takeFocus(visit: StackEntry): Element | null | undefined {
    const focus = this.#departures.get(visit)?.focus;
    this.#departures.delete(visit);
    return focus;
  }

  /** The journey from the visits that are on screen to those that `change` has led to. */
  between(
    before: readonly StackEntry[],
    after: readonly StackEntry[],
    change: Commit,
  ): TransitionPlan {
    const from = before.at(-1);
    const to = after.at(-1);
    if (!from || !to || from === to) return noTransition();
    const { kind, command } = change;
    const { action } = command;
    // back() at a tab's root is a pop that removes nothing.
    const leavesTab = kind === 'pop' && change.removed.length === 0 && !from.isRemoved;
    const uncovers = kind === 'pop' || (kind === 'reset' && allEntries(change.before).includes(to));
    const isBack =
      action.type === 'revisit' ? !action.forward : leavesTab || (uncovers && from.isRemoved);
    const moving = [...before, ...after].filter(
      (visit) => before.includes(visit) !== after.includes(visit),
    );
    return this.plan(
      { from, to, kind: leavesTab ? 'tab' : kind },
      isBack,
      moving,
      command.transition,
    );
  }

  /** `moving` are the visits that enter or leave, and `own` is the transition of the call. */
  plan(
    navigation: Navigation & { from: StackEntry; to: StackEntry },
    isBack: boolean,
    moving: readonly StackEntry[],
    own?: TransitionChoice,
  ): TransitionPlan {
    const { from, to, kind } = navigation;
    const isTab = kind === 'tab';
    const subject = isBack ? from : to;
    const choices = [
      () => own,
      () => isBack && !isTab && (this.#asked.get(from) ?? from.view.transition),
      () => !isTab && subject.destination.options.transition,
      () => this.#settings.resolveTransition?.(Object.freeze({ from, to, kind })),
      () => isBack && !isTab && this.#came.get(from),
      () => moving.every(isOverlay) && BY_PRESENTATION[subject.destination.presentation],
      () => this.#settings.transition,
    ];
    let choice: TransitionChoice = isTab ? 'fade-through' : 'shared-axis-x';
    for (const choose of choices) {
      try {
        const chosen = choose();
        if (!chosen || (typeof chosen === 'string' && !chosen.trim())) continue;
        toTransition(chosen);
        choice = chosen;
        break;
      } catch (error) {
        this.#report(error);
      }
    }
    if (!isBack && !isTab && choice !== own) this.#came.set(to, choice);
    return {
      transition: toTransition(choice),
      direction: isBack ? 'backward' : 'forward',
      trigger: standInOf(isBack ? this.#departures.get(to)?.trigger : this.#trigger),
    };
  }

  /** Lets go of the pressed element, which may belong to a screen that is gone. */
  forgetTrigger(): void {
    this.#trigger = undefined;
  }
}

function toTransition(choice: TransitionChoice): string | ScreenTransition {
  if (typeof choice === 'string') return checkTransitionName(choice);
  if (typeof choice === 'object') return choice;
  throw new SegueError(
    'unknown-transition',
    `A ${typeof choice} was given as a transition. Give a name, or an effect such as fade().`,
  );
}
