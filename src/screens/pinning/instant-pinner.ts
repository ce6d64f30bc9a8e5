import type { PageScreen } from '../content/screen.js';
import type { PageFrame } from '../layout/page-frame.js';
import { Pinner } from './pinner.js';

/**
 * Takes the place of a layout's pinner for a change that has no transition. The leaving pages are
 * never drawn again, so it hides them instead of pinning them. They are then out of sight before
 * the browser gets to their `inert`, which would restyle all of their content.
 */
export class InstantPinner extends Pinner {
  readonly #pinner: Pinner;

  constructor(pinner: Pinner) {
    super();
    this.#pinner = pinner;
  }

  override prepare(leaving: readonly PageScreen[]): void {
    this.#pinner.noteLeaving?.(leaving);
  }

  pinLeaving(leaving: readonly PageFrame[], updateSurroundings: () => void): void {
    updateSurroundings();
    for (const frame of leaving) frame.hide();
  }

  override rearrange(pages: readonly PageFrame[], place: () => void): void {
    this.#pinner.rearrange(pages, place);
  }
}
