import type { Palette } from '../../color/types.js';
import type { SegueError } from '../../support/segue-error.js';

/** A `<palette-scope>` has taken new colours. */
export class PaletteChangeEvent extends Event {
  /** `null` when the scope no longer has an image. */
  readonly palette: Palette | null;

  constructor(palette: Palette | null) {
    super('palettechange', { bubbles: true });
    this.palette = palette;
  }
}

/** A `<palette-scope>` could not read its image, and shows its fallback colours. */
export class PaletteErrorEvent extends Event {
  readonly error: SegueError;

  constructor(error: SegueError) {
    super('paletteerror', { bubbles: true });
    this.error = error;
  }
}
