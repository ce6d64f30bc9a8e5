import type { Styles } from '../layout/shadow-dom.js';
import { OverlayFrame } from './overlay-frame.js';
import { fullscreen } from './overlay-styles.js';

/** An overlay that fills the window. Its surface paints nothing, and its scrim is its background. */
export class FullscreenFrame extends OverlayFrame {
  override readonly backdrop = this.scrim;

  protected override get styles(): Styles[] {
    return [...super.styles, fullscreen];
  }
}
