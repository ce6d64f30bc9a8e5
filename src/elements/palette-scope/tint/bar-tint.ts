import { blendRoles, findWaypoints } from '../../../color/variables/blend-roles.js';
import { mixProgress } from '../../../color/variables/mix-progress.js';
import { declareRoles, resolveRoles } from '../../../color/variables/resolve-roles.js';
import { AddedStyles } from '../../../screens/layout/added-styles.js';
import { colorChangeTiming } from '../../../theme/color-timing.js';
import { importantRule, type Declarations } from '../../../theme/css-text.js';
import type { RunTrack } from '../../internal/run-follower.js';

/**
 * Gives colour roles to one bar. Two blends can be under way at once: the host's run takes the bar
 * from one screen's colours to the next's, and those may themselves be easing to a late palette.
 *
 * Colours are given as declarations. With none, the bar has the page's own.
 */
export class BarTint {
  readonly #bar: HTMLElement;
  readonly #root: ShadowRoot;
  readonly #styles = new AddedStyles();
  readonly #runProgress = mixProgress('--_segue-tint-run');
  readonly #easeProgress = mixProgress('--_segue-tint-ease');
  #target: Declarations = {};
  /** The colours at the start of the run, while the bar follows one. */
  #runStart: Declarations | undefined;
  #easing: { readonly start: Declarations; readonly animation: Animation } | undefined;
  /** The colours at the end of the run. They are those of the target, unless that is easing in. */
  #runEnd: Declarations = {};

  constructor(bar: HTMLElement) {
    this.#bar = bar;
    this.#root = bar.shadowRoot!;
  }

  get isEasing(): boolean {
    return !!this.#easing;
  }

  /** Takes other colours at once. During a run, those are the colours that it leads to. */
  jumpTo(target: Declarations): void {
    this.#target = target;
    this.#stopEasing();
    this.redraw();
  }

  /** Eases to other colours, as a scope does. `onEnd` is called unless another change comes first. */
  easeTo(target: Declarations, onEnd: () => void): void {
    const start = this.#easing ? this.#freeze(this.#runEnd) : this.#target;
    this.#stopEasing();
    this.#target = target;
    const timing = colorChangeTiming(getComputedStyle(this.#bar));
    const animation = this.#bar.animate({ [this.#easeProgress.property]: ['0', '1'] }, timing);
    animation.onfinish = animation.oncancel = () => {
      if (this.#easing?.animation !== animation) return;
      this.jumpTo(this.#target);
      onEnd();
    };
    this.#easing = { start, animation };
    this.redraw();
  }

  /** Blends from what is on screen to `target`, as the track that it returns is played. */
  startRun(target: Declarations, easing: string): RunTrack {
    const isAtRest = !this.#runStart && !this.#easing;
    this.#runStart = isAtRest ? this.#target : this.#freeze({});
    this.jumpTo(target);
    const { property } = this.#runProgress;
    return [this.#bar, [{ [property]: '0', easing }, { [property]: '1' }]];
  }

  endRun(): void {
    this.#runStart = undefined;
    this.redraw();
  }

  /** Works the blends out again. They hold plain colours, which a change of theme makes outdated. */
  redraw(): void {
    const target = this.#target;
    const runStart = this.#runStart;
    this.#runEnd = target;
    if (!runStart && !this.#easing) return this.#write(target);

    this.#write({});
    const ends = [target, runStart ?? [], this.#easing?.start ?? []].flat();
    const resolved = resolveRoles(this.#root, ends);
    const end = { ...resolved[0] };
    const easeStart = this.#easing && resolved.at(-1)!;
    // Text that turns from dark to light cannot stay legible in two blends at once.
    if (easeStart && !(runStart && findWaypoints(easeStart, end).size > 0)) {
      this.#runEnd = blendRoles(easeStart, end, this.#easeProgress.value);
      for (const [name, css] of Object.entries(this.#runEnd)) end[name] = { ...end[name]!, css };
    }
    const blend = runStart && blendRoles(resolved[1]!, end, this.#runProgress.value);
    const progresses = { ...this.#runProgress.declarations, ...this.#easeProgress.declarations };
    this.#write({ ...progresses, ...target, ...(blend ?? this.#runEnd) });
  }

  dispose(): void {
    this.#stopEasing();
    this.#styles.clear();
  }

  #write(declarations: Declarations): void {
    this.#styles.set(this.#bar, importantRule(':host', declarations));
  }

  /** The colours that these declarations come to in the bar at this moment. */
  #freeze(declarations: Declarations): Declarations {
    return declareRoles(resolveRoles(this.#root, [declarations])[0]!);
  }

  #stopEasing(): void {
    this.#easing?.animation.cancel();
    this.#easing = undefined;
  }
}
