import type { Run } from '../motion/screen-change/index.js';
import { transitionScreens, type ScreenChange } from '../motion/screen-change/index.js';
import type { StackEntry } from '../navigation/entries/stack-entry.js';
import type { Commit, NavigatorCore } from '../navigation/navigator-core.js';
import { stackOf } from '../navigation/stack/state.js';
import { sourceOf } from './content/destination-source.js';
import { holdForFirstRenders } from './content/first-renders.js';
import { takeHolds } from './content/holds.js';
import { Modules } from './content/module-loader.js';
import { loadSteps } from './content/screen-loader.js';
import { ScreenPool, type Screen } from './content/screen-pool.js';
import { NavEntryEvent, type EventHost } from './events.js';
import { focusScreen, mayTakeFocus } from './focus/focus.js';
import { activate } from './handover.js';
import { FrameStack } from './layout/frame-stack.js';
import { movingParts } from './layout/moving-parts.js';
import type { HostLayout } from './layout/stage.js';
import { OverlayFrame } from './overlays/overlay-frame.js';
import { prepareOverlay } from './overlays/prepare-overlay.js';
import {
  TransitionPlanner,
  noTransition,
  type TransitionPlan,
  type TransitionSettings,
} from './transition-plan.js';

export interface ScreenSettings extends TransitionSettings {
  readonly element: EventHost;
  readonly player: ScreenChange['player'];
  readonly keep: number;
  /** The URL that a relative `src` starts from. */
  readonly moduleBase: string;
  /** Whether the host is the page's own, whose title and scroll position it then sets. */
  readonly ownsPage: boolean;
}

interface PresenterOwner {
  readonly settings: ScreenSettings;
  /** `shown` has changed. `isNews` unless it is the first screen, or the same top one. */
  onShown(isNews: boolean): void;
  onIdle(): void;
}

type Ending = Run['finished'];

const sameItems = <T>(a: readonly T[], b: readonly T[]) =>
  a.length === b.length && a.every((item, at) => item === b[at]);

const visitsOf = (screens: readonly Screen[]) => screens.map(({ visit }) => visit);

/** Heads the screens for the navigator's latest state, from wherever they are. */
export class Presenter {
  readonly stage: FrameStack;
  /** The screens that the app has been told of. During a swipe, the stage is ahead of them. */
  shown: readonly Screen[] = [];
  run: Run | null = null;

  readonly #core: NavigatorCore;
  readonly #layout: HostLayout;
  readonly #owner: PresenterOwner;
  readonly #pool: ScreenPool;
  readonly #modules: Modules;
  readonly #journeys: TransitionPlanner;
  readonly #retired = new Set<StackEntry>();
  /** The latest change that the screens have not followed yet. */
  #change: Commit | undefined;
  /** The visits that are being loaded and mounted. A later list stops the work on this one. */
  #preparing: readonly StackEntry[] | undefined;
  #isScheduled = false;
  /** The update that a View Transition has yet to ask for. */
  #pendingUpdate: (() => void) | undefined;
  #isPreview = false;

  constructor(core: NavigatorCore, layout: HostLayout, owner: PresenterOwner) {
    const report = (error: unknown) => core.report(error);
    this.#core = core;
    this.#layout = layout;
    this.#owner = owner;
    this.stage = new FrameStack(layout);
    this.#pool = new ScreenPool(report);
    this.#modules = new Modules(() => owner.settings.moduleBase);
    this.#journeys = new TransitionPlanner(owner.settings, report);
    core.commits.add((change) => this.#journeys.note((this.#change = change)));
    core.touches.add(() => this.schedule());
  }

  get isBusy(): boolean {
    return this.#isScheduled || !!this.#preparing || !!this.run;
  }

  get isWide(): boolean {
    return this.#layout.isWide;
  }

  /** The visit that `back()` would show. */
  get backTarget(): StackEntry | undefined {
    const { state, table } = this.#core;
    const home = table.tabs[0]?.route ?? state.tab;
    return stackOf(state).at(-2) ?? (home === state.tab ? undefined : stackOf(state, home).at(-1));
  }

  /** Takes removed visits, to dispose of them once they are off the screen. */
  retire(visits: readonly StackEntry[]): void {
    for (const visit of visits) this.#retired.add(visit);
  }

  /** Commands that are issued together make one change of screen. */
  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      void this.#advance().catch((error) => this.#core.report(error));
    });
  }

  /** Plays the return to `visits` without telling anyone, paused for a gesture to scrub. */
  preview(visits: readonly StackEntry[]): Run | undefined {
    const from = this.shown.at(-1)?.visit;
    const to = visits.at(-1);
    const isReady = (visit: StackEntry) => this.#pool.get(visit) ?? !sourceOf(visit).src;
    if (!from || !to || this.#preparing || !visits.every(isReady)) return undefined;
    for (const visit of visits) visit.load();
    const screens = visits.map((visit) => this.#pool.mount(visit));
    // One set of children cannot show both screens.
    if (screens.some((next) => next.frame === this.shown.at(-1)?.frame)) return undefined;
    const journey = this.#journeys.plan({ from, to, kind: 'pop' }, true, [from, to]);
    const run = this.#move(screens, journey);
    run.pause();
    return run;
  }

  /** Puts back what `preview()` covered, unless the navigator has moved on. */
  endPreview(): void {
    if (!this.#isPreview) return;
    this.#move(this.shown, noTransition(), () => {});
  }

  async #advance(): Promise<void> {
    const visits = this.#core.snapshot.visible as readonly StackEntry[];
    if (this.#preparing && sameItems(this.#preparing, visits)) return;
    this.#preparing = visits;
    try {
      const incoming = visits.filter((visit) => this.shown.every((s) => s.visit !== visit));
      for (const waits of loadSteps(incoming, this.#modules)) {
        this.#owner.settings.element.ariaBusy = 'true';
        await Promise.all(waits);
        if (this.#preparing !== visits) return;
      }

      const screens = visits
        .map((visit) => this.#pool.mount(visit))
        .filter((screen, at, all) => all.findLastIndex((s) => s.frame === screen.frame) === at);
      for (const screen of screens) if (!screen.wasShown) holdForFirstRenders(screen);
      const holds = takeHolds(incoming);
      if (holds) await holds;
      if (this.#preparing === visits) this.#present(screens);
    } finally {
      if (this.#preparing === visits) {
        this.#preparing = undefined;
        this.#owner.settings.element.ariaBusy = null;
        this.#rest();
      }
    }
  }

  #present(screens: readonly Screen[]): void {
    this.#pendingUpdate?.();
    const change = this.#change;
    this.#change = undefined;
    if (sameItems(screens, this.shown)) return change && this.endPreview();
    if (this.#isPreview && this.run && sameItems(screens, this.stage.screens)) {
      this.#isPreview = false;
      return this.#arrive(screens, change, this.run.finished)();
    }

    const isSeen = change && this.#owner.settings.element.isConnected;
    const journey = isSeen
      ? this.#journeys.between(visitsOf(this.shown), visitsOf(screens), change)
      : noTransition();
    this.#move(screens, journey, (ending) => this.#arrive(screens, change, ending));
  }

  /**
   * Starts the frames moving. `arrive` is called before the new screens are laid out, and what it
   * returns after. Without it, the move is a preview.
   */
  #move(
    screens: readonly Screen[],
    journey: TransitionPlan,
    arrive?: (ending: Ending) => (() => void) | void,
  ): Run {
    this.#pendingUpdate?.();
    const { stage } = this;
    const entering = screens.filter((screen) => !stage.screens.includes(screen));

    let end!: (ending: Ending) => void;
    const ending: Ending = new Promise((resolve) => (end = resolve));
    let run: Run | undefined = undefined;
    const holdRun = () => {
      const holds = takeHolds(entering.map(({ visit }) => visit));
      if (holds) run?.pause();
      void holds?.then(() => this.run === run && run?.play());
    };
    const update = () => {
      if (this.#pendingUpdate !== update) return;
      this.#pendingUpdate = undefined;
      let arrived: (() => void) | void = undefined;
      stage.change(screens, () => (arrived = arrive?.(ending)));
      (arrived as (() => void) | undefined)?.();
      if (run) holdRun();
    };

    this.#pendingUpdate = update;
    this.#isPreview = !arrive;
    const started = (run = transitionScreens(this.#layout.stage, {
      ...journey,
      ...movingParts(stage, screens, this.#layout.layer),
      player: arrive ? this.#owner.settings.player : 'live',
      linear: !arrive,
      update,
      onError: (error) => this.#core.report(error),
    }));
    this.run = started;
    if (arrive) holdRun();

    const finish = (outcome: Awaited<Ending>) => {
      if (this.run === started) {
        update();
        this.run = null;
        this.endPreview();
        if (!this.run) stage.settle();
        this.#rest();
      }
      end(Promise.resolve(outcome));
    };
    started.finished.then(finish, (error) => {
      this.#core.report(error);
      finish('cancelled');
    });
    return started;
  }

  /** Makes `screens` the ones that take input. What it returns tells the app, once they show. */
  #arrive(screens: readonly Screen[], change: Commit | undefined, ending: Ending): () => void {
    const { element: host } = this.#owner.settings;
    const before = this.shown;
    const left = before.filter((screen) => !screens.includes(screen));
    const entering = screens.filter((screen) => !before.includes(screen));
    const top = screens.at(-1) as Screen;
    const isNews = before.length > 0 && top.visit !== before.at(-1)?.visit;
    const takesFocus = isNews && mayTakeFocus(host, change?.kind === 'tab');
    const tell = (type: 'naventer' | 'navleave', { frame, visit }: Screen) =>
      frame.element.dispatchEvent(new NavEntryEvent(type, host, visit, ending));

    for (const screen of left.toReversed()) {
      tell('navleave', screen);
      screen.frame.setActive(false);
    }
    this.shown = screens;
    for (const screen of entering) {
      this.#pool.bringForward(screen);
      prepareOverlay(screen, this.#core);
      // Once a page is displayed, this would restyle all of it.
      if (!(screen.frame instanceof OverlayFrame)) screen.frame.setActive(true);
    }
    this.#owner.onShown(isNews);

    return () => {
      activate(screens, entering);
      const focus = this.#journeys.takeFocus(top.visit);
      if (takesFocus || (top.frame instanceof OverlayFrame && entering.includes(top))) {
        focusScreen(top, focus);
      }
      for (const screen of entering) tell('naventer', screen);
    };
  }

  /** Disposes of what has left the screen, and unmounts what is not worth keeping. */
  #rest(): void {
    const { element: host, keep } = this.#owner.settings;
    for (const visit of this.#retired) {
      const screen = this.#pool.get(visit);
      const isOnStage =
        screen && (this.shown.includes(screen) || (this.run && screen.wasShown === true));
      if (isOnStage) continue;
      this.#retired.delete(visit);
      screen?.frame.element.dispatchEvent(new NavEntryEvent('navdispose', host, visit));
      visit.dispose();
      const heir = stackOf(this.#core.state).findLast(({ route }) => route === visit.route);
      this.#pool.unmount(visit, screen?.kind === 'children' ? heir : null);
    }
    if (this.isBusy) return;
    this.#pool.trim(keep, visitsOf(this.shown), this.backTarget);
    this.#journeys.forgetTrigger();
    this.#owner.onIdle();
  }
}
