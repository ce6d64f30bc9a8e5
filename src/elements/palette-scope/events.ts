import type { Palette } from '../../color/types.js';
import type { SegueError } from '../../support/segue-error.js';

/**
 * The `palettechange` event: a `<palette-scope>` has taken new colours. It bubbles.
 *
 * @example
 * scope.addEventListener('palettechange', ({ palette }) => console.log(palette?.dominant?.hex));
 */
export class PaletteChangeEvent extends Event {
  /** The new palette, or `null` if the scope no longer has an image. */
  readonly palette: Palette | null;

  constructor(palette: Palette | null) {
    super('palettechange', { bubbles: true });
    this.palette = palette;
  }
}

/**
 * The `paletteerror` event: a `<palette-scope>` could not read its image, or has a wrong attribute.
 * It bubbles.
 */
export class PaletteErrorEvent extends Event {
  /** What went wrong. It has been logged to the console too. */
  readonly error: SegueError;

  constructor(error: SegueError) {
    super('paletteerror', { bubbles: true });
    this.error = error;
  }
}
