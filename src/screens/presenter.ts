import type { Run } from '../motion/screen-change/index.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { Commit, NavigatorCore } from '../navigation/navigator-core.js';
import { stackOf } from '../navigation/stack/state.js';
import type { PlanContext, TransitionPlan } from './animation/plan-transition.js';
import { ModuleLoader, type LoaderSettings } from './content/module-loader.js';
import { ScreenLoader } from './content/screen-loader.js';
import { ScreenPool } from './content/screen-pool.js';
import { entriesOf, type Screen } from './content/screen.js';
import { NavEntryEvent, type EventHost } from './events.js';
import { takeFocusRequest } from './focus/focus-requests.js';
import { FrameTransition, type FrameTransitionOptions } from './frame-transition.js';
import { Handover } from './handover.js';
import { FrameStack } from './layout/frame-stack.js';
import type { LayoutSettings } from './layout/layout.js';
import { Stage } from './layout/stage.js';
import { sameItems, without } from './lists.js';
import { asksForNone, recordRequest, type TransitionSettings } from './requested-transitions.js';

/** What the screens read of their host. Each value is read when it is needed. */
export interface ScreenSettings extends LoaderSettings, LayoutSettings {
  readonly element: EventHost & TransitionSettings;
}

interface PresenterCallbacks {
  /**
   * `shown` has changed, and the new screens are about to be laid out.
   *
   * @param topChanged Whether another entry is on top. It is false for the first screen.
   */
  onShown(this: void, topChanged: boolean): void;
  /** A preview has started or has been cancelled, and its screens are about to be laid out. */
  onPreview(this: void): void;
  /** Nothing is loading or moving any more. */
  onIdle(): void;
}

/** What the frames are doing. The next screens may be loading during any of these. */
type Phase =
  /** The frames show the `shown` screens, and nothing moves. */
  | { readonly name: 'resting'; readonly transition?: undefined }
  /** The frames are moving to screens that the navigator has committed to. */
  | { readonly name: 'changing'; readonly transition: FrameTransition }
  /** A gesture is moving the frames to screens that neither the navigator nor the app knows of. */
  | { readonly name: 'previewing'; readonly transition: FrameTransition };

const RESTING: Phase = { name: 'resting' };

/**
 * Makes a host's screens follow its navigator. Changes never queue: the screens always head for
 * the navigator's latest state, from wherever they are.
 *
 * For each change, a `ScreenLoader` gets the screens ready, `planCommit()` picks the
 * transition, a `FrameTransition` plays it, and a `Handover` moves the focus and tells the app.
 */
export class Presenter {
  readonly frames: FrameStack;
  readonly pool: ScreenPool;
  readonly modules: ModuleLoader;
  readonly planContext: PlanContext;
  /** The screens that the app has been told of, bottom first. A preview does not change them. */
  shown: readonly Screen[] = [];

  readonly #core: NavigatorCore;
  readonly #settings: ScreenSettings;
  readonly #callbacks: PresenterCallbacks;
  readonly #loader: ScreenLoader;
  /** The entries that have left the stack, and are yet to be disposed of. */
  readonly #retired = new Set<StackEntry>();
  readonly #report = (error: unknown) => this.#core.report(error);
  #phase = RESTING;
  /** The latest commit that the screens have not followed yet. */
  #pendingCommit: Commit | undefined;
  #isScheduled = false;

  constructor(core: NavigatorCore, settings: ScreenSettings, callbacks: PresenterCallbacks) {
    this.#core = core;
    this.#settings = settings;
    this.#callbacks = callbacks;
    this.frames = new FrameStack(new Stage(settings.element), settings);
    this.pool = new ScreenPool(this.#report, (screen) =>
      this.frames.add(screen, core.snapshot.visible as readonly StackEntry[]),
    );
    this.planContext = {
      settings: settings.element,
      report: this.#report,
    };
    this.modules = new ModuleLoader(settings);
    this.#loader = new ScreenLoader(this.pool, this.modules, {
      onReady: (screens) => this.#present(screens),
      onEnd: () => this.#cleanUp(),
    });

    core.commits.add((commit) => {
      this.#pendingCommit = commit;
      this.planContext.departures?.recordCommit(commit);
      recordRequest(commit);
    });
    core.updates.add(() => this.schedule());
    core.subscribers.add(() => this.#updateAriaBusy());
  }

  /** The change or preview in progress. */
  get transition(): FrameTransition | undefined {
    return this.#phase.transition;
  }

  get run(): Run | null {
    return this.transition?.run ?? null;
  }

  get isBusy(): boolean {
    return this.#isScheduled || this.#loader.isLoading || this.#phase.name !== 'resting';
  }

  /** Whether `shown` is about to change, so that it is no basis for a preview. */
  get isChangePending(): boolean {
    return this.#loader.isLoading || this.#target !== this.shown;
  }

  /** Takes entries that have left the stack, to dispose of them once they are off the screen. */
  retire(entries: readonly StackEntry[]): void {
    for (const entry of entries) this.#retired.add(entry);
  }

  /** Catches up with the navigator in a microtask, so that several commands make one change. */
  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      const entries = this.#core.snapshot.visible as readonly StackEntry[];
      const incoming = without(entries, entriesOf(this.#target));
      for (const entry of incoming) this.frames.wake(this.pool.get(entry));
      this.#loader.load(entries, incoming).catch(this.#report);
      this.#updateAriaBusy();
    });
  }

  /**
   * Starts a transition to `screens` without telling the app, paused for a gesture to seek. If the
   * navigator then commits to the same screens, the preview becomes that change's transition.
   */
  startPreview(screens: readonly Screen[], plan: TransitionPlan): Run {
    const { run } = this.#start('previewing', {
      screens,
      plan: () => ({ ...plan, player: 'live', linear: true }),
    });
    run.pause();
    return run;
  }

  /** Puts the `shown` screens back at once, if a preview has covered them. */
  cancelPreview(): void {
    if (this.#phase.name !== 'previewing') return;
    this.#start('changing', { screens: this.shown });
  }

  /** The screens that will be `shown` once the change in progress has been applied. */
  get #target(): readonly Screen[] {
    const { name, transition } = this.#phase;
    return name === 'changing' && transition.isWaiting ? transition.screens : this.shown;
  }

  #present(screens: readonly Screen[]): void {
    const commit = this.#pendingCommit;
    this.#pendingCommit = undefined;
    if (sameItems(screens, this.#target)) {
      if (commit) this.cancelPreview();
      return;
    }

    this.#skipWaitingTransition();
    const handover = this.#createHandover(screens, commit);
    const { name, transition } = this.#phase;
    if (name === 'previewing' && sameItems(screens, this.frames.screens)) {
      this.#phase = { name: 'changing', transition };
      handover.begin(transition.finished);
      handover.complete(transition.finished);
      return;
    }

    this.#start('changing', { screens, handover, ...this.#motionTo(screens, commit) });
  }

  /** How a commit's change moves. Nothing does unless one screen takes over from another on top. */
  #motionTo(screens: readonly Screen[], commit?: Commit): Partial<FrameTransitionOptions> {
    const { element } = this.#settings;
    const before = entriesOf(this.shown);
    const after = entriesOf(screens);
    const changesTop = before.length > 0 && before.at(-1) !== after.at(-1);
    if (!commit || !changesTop || !element.isConnected) return {};
    return {
      plan: (code) => code.planCommit(this.planContext, before, after, commit),
      skipsWait: asksForNone(commit, element),
    };
  }

  #createHandover(screens: readonly Screen[], commit: Commit | undefined): Handover {
    return new Handover({
      host: this.#settings.element,
      core: this.#core,
      departures: this.planContext.departures,
      before: this.shown,
      after: screens,
      isTabSwitch: commit?.kind === 'tab',
      onSwitch: (entering) => {
        this.shown = screens;
        for (const screen of entering) this.pool.markShown(screen);
        this.pool.names?.giveTo(screens);
      },
      onShown: this.#callbacks.onShown,
    });
  }

  /** Starts a transition, which interrupts any that is in progress. */
  #start(name: 'changing' | 'previewing', options: FrameTransitionOptions): FrameTransition {
    this.#skipWaitingTransition();
    const previous = this.transition;
    const transition = new FrameTransition(this.frames, options, {
      onWaitChange: () => this.#updateAriaBusy(),
      onPreview: this.#callbacks.onPreview,
      onEnd: (ended) => this.#handleTransitionEnd(ended),
      onError: this.#report,
    });
    // The engine ends the runs that it knows of, but not one that was still waiting for it.
    previous?.run.cancel();
    this.#phase = { name, transition };
    return transition;
  }

  /**
   * Gets past a transition that is overtaken before it has changed the frames. A committed change
   * is made at once, so that the app hears of it. A preview is dropped, as nobody has seen it.
   */
  #skipWaitingTransition(): void {
    const { name, transition } = this.#phase;
    if (!transition?.isWaiting) return;
    if (name === 'previewing') transition.discard();
    else transition.apply();
    this.frames.settle();
  }

  #handleTransitionEnd(transition: FrameTransition): void {
    // The frames of an interrupted transition belong to the one that took over.
    if (transition !== this.transition) return;
    if (this.#phase.name === 'previewing') {
      // The preview had nothing to play, or was ended from outside.
      this.cancelPreview();
    } else {
      this.#phase = RESTING;
      this.frames.settle();
    }
    this.#cleanUp();
  }

  /** Disposes of the retired entries that are out of sight and, when idle, says so. */
  #cleanUp(): void {
    this.#updateAriaBusy();
    for (const entry of this.#retired) {
      if (!this.#mayBeOnScreen(entry)) this.#dispose(entry);
    }
    if (this.isBusy) return;
    // A screen may have been made for a change that never came.
    for (const { frame } of this.pool.covered(this.shown)) takeFocusRequest(frame.element);
    this.pool.names?.giveTo(this.shown);
    this.#callbacks.onIdle();
  }

  /** Marks the host as busy while a navigation waits for anything but the user. */
  #updateAriaBusy(): void {
    const { name, transition } = this.#phase;
    const { pending } = this.#core.snapshot;
    // A `beforeLeave` guard may be showing a question, which a screen reader would skip when busy.
    const isGuarding = pending && !(pending.from as StackEntry | null)?.leaveGuards.values().length;
    const isStalled = name === 'changing' && (transition.isWaiting || transition.isHeld);
    const isWaiting = isGuarding || this.#loader.isLoading || isStalled;
    this.#settings.element.ariaBusy = isWaiting ? 'true' : null;
  }

  #mayBeOnScreen(entry: StackEntry): boolean {
    const screen = this.pool.get(entry);
    if (!screen) return false;
    const mayBeLeaving = this.#phase.name !== 'resting' && screen.wasShown === true;
    return mayBeLeaving || this.shown.includes(screen);
  }

  #dispose(entry: StackEntry): void {
    this.#retired.delete(entry);
    const event = new NavEntryEvent('navdispose', this.#settings.element, entry);
    const frame = this.pool.get(entry)?.frame.element;
    if (frame) this.pool.names?.release(frame);
    frame?.dispatchEvent(event);
    entry.dispose();
    const nextOwner = stackOf(this.#core.state).findLast(({ route }) => route === entry.route);
    this.pool.unmount(entry, nextOwner);
  }
}
