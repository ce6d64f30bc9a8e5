import { claimThemeColor } from '../../../color/variables/theme-color.js';
import { MATERIAL_EASINGS } from '../../../motion/easing/curves.js';
import type { Entry } from '../../../navigation/types/index.js';
import type { HostView } from '../../../screens/hosts.js';
import { sameItems } from '../../../screens/lists.js';
import type { Declarations } from '../../../theme/css-text.js';
import { barsOf } from '../../internal/host-connection.js';
import { RunFollower } from '../../internal/run-follower.js';
import { BarTint } from './bar-tint.js';
import { displayedIn, isPreviewing, topSource } from './choose-source.js';
import { ColorWatcher } from './color-watcher.js';
import { paceOfChange, type Pace, type RunPace } from './pace.js';
import { ScreenSurfaces } from './screen-surfaces.js';
import type { Tint, TintSource } from './tint-source.js';

/** Colours that come after this much of a run ease in by themselves. With the run, they would jump. */
const MAX_PROGRESS_TO_JOIN = 0.05;

/** Keeps a host's bars, the backgrounds of its screens and the browser's bars in a scope's colours. */
export class HostTint {
  readonly surfaces: ScreenSurfaces;

  readonly #view: HostView;
  readonly #requestUpdate: () => void;
  readonly #unwatchView: () => void;
  readonly #schemeWatcher: ColorWatcher;
  readonly #follower = new RunFollower();
  readonly #bars = new Map<HTMLElement, BarTint>();
  #displayed: readonly Entry[];
  #source: TintSource | undefined;
  #tint: Tint | undefined;
  /** What the bars show, or are on their way to. */
  #target: Declarations = {};
  #hasThemeChanged = false;
  #themeColor: string | undefined;

  /** @param onViewChange Is called synchronously whenever the host may have changed. */
  constructor(view: HostView, requestUpdate: () => void, onViewChange: () => void) {
    this.#view = view;
    this.#requestUpdate = requestUpdate;
    this.#displayed = displayedIn(view);
    this.surfaces = new ScreenSurfaces(view);
    this.#unwatchView = view.watch(onViewChange);
    const root = view.element.shadowRoot!;
    const primary = 'var(--md-sys-color-primary)';
    this.#schemeWatcher = new ColorWatcher(root, 'light-dark(#000, #fff)', primary, () => {
      this.#hasThemeChanged = true;
      this.#source?.invalidate('theme');
      requestUpdate();
    });
  }

  get isMoving(): boolean {
    return !!this.#follower.run || [...this.#bars.values()].some((bar) => bar.isEasing);
  }

  /** Whether the host displays other screens than at the last update. */
  get hasOtherScreens(): boolean {
    return !sameItems(displayedIn(this.#view), this.#displayed);
  }

  /**
   * @param sources The scopes that can tint this host, oldest first.
   * @param hasNavigated Whether any host has changed its screens since the last update.
   */
  update(sources: readonly TintSource[], hasNavigated: boolean): void {
    const view = this.#view;
    const source = topSource(view, displayedIn(view), sources);
    const pace = this.#choosePace(source, hasNavigated);
    this.#displayed = displayedIn(view);
    this.#findBars();
    this.surfaces.update(sources, source, pace);
    this.#updateBars(source, pace);
    this.#updateThemeColor(topSource(view, view.shown, sources));
  }

  dispose(): void {
    this.#unwatchView();
    this.#schemeWatcher.stop();
    this.#follower.stop();
    this.surfaces.dispose();
    for (const bar of this.#bars.values()) bar.dispose();
    this.#updateThemeColor(undefined);
  }

  /** The run of this host, or of a host inside it that either source is in. */
  #findRun(nextSource?: TintSource): RunPace | undefined {
    const views = [this.#view, ...(this.#source?.hosts ?? []), ...(nextSource?.hosts ?? [])];
    // A run that had nothing to play is over before its host lets go of it.
    const view = views.find(({ run }) => run && (run.playback || run.progress < 1));
    if (!view?.run) return undefined;
    // Under a finger the colours keep pace with the screens, which move linearly.
    return { run: view.run, easing: isPreviewing(view) ? 'linear' : MATERIAL_EASINGS.standard };
  }

  #choosePace(source: TintSource | undefined, hasNavigated: boolean): Pace {
    if (source === this.#source) return paceOfChange(this.#tint, source?.tint);
    const runPace = this.#findRun(source);
    if (!runPace) return hasNavigated || source?.hasRendered === false ? 'jump' : 'ease';
    return hasNavigated || runPace.run.progress <= MAX_PROGRESS_TO_JOIN ? runPace : 'ease';
  }

  #findBars(): void {
    const bars = barsOf(this.#view);
    for (const [bar, barTint] of this.#bars) {
      if (bars.has(bar)) continue;
      barTint.dispose();
      this.#bars.delete(bar);
    }
    for (const bar of bars) {
      if (this.#bars.has(bar) || !bar.shadowRoot) continue;
      const barTint = new BarTint(bar);
      barTint.jumpTo(this.#target);
      this.#bars.set(bar, barTint);
    }
  }

  #updateBars(source: TintSource | undefined, pace: Pace): void {
    const tint = source?.tint;
    const isSameSource = source === this.#source;
    if (tint === this.#tint && !this.#hasThemeChanged) return;
    this.#source = source;
    this.#tint = tint;
    this.#hasThemeChanged = false;

    const target = this.#targetFor(tint);
    const isSameTarget = JSON.stringify(target) === JSON.stringify(this.#target);
    this.#target = target;
    if (typeof pace === 'object') return this.#follow(pace);
    if (pace === 'jump' && !isSameSource) this.#stopFollowing();
    for (const bar of this.#bars.values()) {
      if (isSameTarget) bar.redraw();
      else if (pace === 'jump') bar.jumpTo(target);
      else bar.easeTo(target, this.#requestUpdate);
    }
  }

  /** A bar keeps its own colour scheme, unless the screen has another than the rest of the app. */
  #targetFor(tint: Tint | undefined): Declarations {
    if (!tint) return {};
    const { roles, colorScheme } = tint;
    const isOwnScheme = colorScheme !== getComputedStyle(this.#view.element).colorScheme;
    return isOwnScheme ? { ...roles, 'color-scheme': colorScheme } : roles;
  }

  #follow({ run, easing }: RunPace): void {
    const tracks = [...this.#bars.values()].map((bar) => bar.startRun(this.#target, easing));
    this.#follower.play(run, tracks, () => {
      // A change that leaves the colours alone, such as a dialog's opening, may have taken over.
      const next = this.#findRun();
      if (next && next.run !== run) return this.#follow(next);
      this.#stopFollowing();
      this.#requestUpdate();
    });
  }

  #stopFollowing(): void {
    for (const bar of this.#bars.values()) bar.endRun();
    this.#follower.stop();
  }

  /** The browser's bars cannot follow a run, so they change when a navigation is certain. */
  #updateThemeColor(source: TintSource | undefined): void {
    const isWanted = source && (this.#view.ownsHistory || source.element.themeColor);
    const isForced = matchMedia('(forced-colors: active)').matches;
    const color = isWanted && !isForced ? source.tint.themeColor : undefined;
    if (color !== this.#themeColor) claimThemeColor(this.#view.element, color);
    this.#themeColor = color;
  }
}
