import { fitItems, type HistoryModel } from '../model/history-model.js';
import { plan, type Operation } from '../model/plan.js';
import type { SharingContext } from './types.js';

/**
 * Lets the reconciler push only if the page has had user activation since the user last went Back or
 * Forward. After any other push, Chromium's Back button skips every record of the page:
 * https://github.com/chromium/chromium/blob/main/docs/history_manipulation_intervention.md
 *
 * While the gate is closed, the records that there are get reused, by going forward and replacing.
 * The last of them holds the top entry. Items that do not fit are deferred until the next activation.
 */
export class PushGate {
  readonly #context: SharingContext;
  /** Until a traversal or an activation has been heard, the browser knows best. */
  #isOpen: boolean | undefined;
  /**
   * The index of the last record that is known to be the app's. Those beyond it are from before the
   * page was last left, and another site may have taken their place.
   */
  #reach = 0;
  /** How many desired items the latest plan left without a record. */
  #deferredCount = 0;

  constructor(context: SharingContext) {
    this.#context = context;
    const { reconciler } = context;
    reconciler.planner = (model) => this.#plan(model);
    // A push may be waiting for this planner.
    if (reconciler.isBusy && !context.core.isBusy) reconciler.resume();
  }

  /** Notes a click, tap or key press in the page. */
  handleActivation(): void {
    this.#isOpen = true;
    if (this.#deferredCount) this.#context.reconciler.sync();
  }

  /** Notes a Back or Forward by the browser's own buttons. One by a script changes nothing. */
  handleUserTraversal(): void {
    this.#extendReach(this.#context.reconciler.model);
    this.#isOpen = false;
  }

  /** Notes that the page is back from the back/forward cache, or the host back in the document. */
  handleReturn(): void {
    this.#isOpen = false;
    this.#reach = 0;
  }

  /** Called just before a script's `back()`, `forward()` or `go()`. */
  beforeScriptTraversal(delta: number): void {
    // The script counts on a record for each push, and would leave the site without them. The
    // browser's own button would leave it as well, and so has nothing to lose by these pushes.
    const wouldLeave = this.#context.reconciler.model.index + delta < 0;
    if (wouldLeave && this.#deferredCount) this.handleActivation();
  }

  /** One step back undoes one item, also if that item has no record of its own. */
  itemIndexOf(recordIndex: number): number {
    if (!this.#deferredCount) return recordIndex;
    const { desired } = this.#context.reconciler.model;
    return Math.min(recordIndex + this.#deferredCount, desired.length - 1);
  }

  #extendReach({ actual, index }: HistoryModel): void {
    this.#reach = Math.min(Math.max(this.#reach, index), actual.length - 1);
  }

  #plan(model: HistoryModel): Operation {
    this.#extendReach(model);
    if (this.#isOpen ?? this.#context.port.hasBeenActive ?? true) {
      // The deferred pushes will clear the records ahead, so there is no need to go back for that.
      const actual = this.#deferredCount ? model.actual.slice(0, this.#reach + 1) : model.actual;
      this.#deferredCount = 0;
      return plan({ ...model, actual });
    }
    const desired = fitItems(model.desired, this.#reach);
    this.#deferredCount = model.desired.length - desired.length;
    const operation = plan({ ...model, desired }, false);
    return { ...operation, item: desired[operation.index] };
  }
}
