import { roleVariable } from '../../../color/variables/blend-roles.js';
import { AddedStyles } from '../../../screens/layout/added-styles.js';
import { colorChangeTiming } from '../../../theme/color-timing.js';
import { importantRule } from '../../../theme/css-text.js';
import { RunFollower } from '../../internal/run-follower.js';
import type { Pace } from './pace.js';
import type { Tint } from './tint-source.js';

/** The roles that paint the background of a page, and of a fullscreen overlay, a sheet or a dialog. */
const PAGE_ROLES = ['surface'];
const OVERLAY_ROLES = ['surface', 'surface-container-low', 'surface-container-high'];

/**
 * Tints the background of one screen, so that no strip of the page's colour is left between the
 * scope and the bars. Only the background is animated: a variable would restyle all of the content.
 */
export class SurfaceTint {
  tint: Tint | undefined;

  readonly #styles = new AddedStyles();
  readonly #screen: Element;
  readonly #surface: Element;
  readonly #names: string[];
  readonly #follower = new RunFollower();
  #easing: Animation | undefined;

  /** @param screen An entry's `element`. */
  constructor(screen: Element) {
    const overlaySurface = screen.shadowRoot?.querySelector('[part~=surface]');
    this.#screen = screen;
    this.#surface = overlaySurface ?? screen;
    this.#names = (overlaySurface ? OVERLAY_ROLES : PAGE_ROLES).map(roleVariable);
  }

  change(tint: Tint | undefined, pace: Pace): void {
    const surface = this.#adoptPinnedBackground() ?? this.#surface;
    if (pace === 'jump') return this.#set(tint);
    const style = getComputedStyle(surface);
    const from = style.backgroundColor;
    this.#set(tint);
    const to = style.backgroundColor;
    if (from === to) return;
    if (pace === 'ease') {
      const keyframes = { backgroundColor: [from, to] };
      this.#easing = surface.animate(keyframes, colorChangeTiming(style));
    } else {
      const keyframes = [{ backgroundColor: from, easing: pace.easing }, { backgroundColor: to }];
      this.#follower.play(pace.run, [[surface, keyframes]]);
    }
  }

  /** A blend that is under way plays to its end. */
  dispose(): void {
    this.#styles.clear();
  }

  /**
   * While a page that scrolls with the document moves, its slot paints a copy of its background. If
   * that is the theme's, this makes the copy follow the theme, and returns the slot.
   */
  #adoptPinnedBackground(): HTMLElement | undefined {
    const slot = this.#screen.shadowRoot?.querySelector('slot');
    const copied = slot?.style.backgroundColor;
    if (!slot || !copied) return undefined;
    const style = getComputedStyle(slot);
    const painted = style.backgroundColor;
    slot.style.backgroundColor = `var(${roleVariable('surface')})`;
    if (style.backgroundColor === painted) return slot;
    slot.style.backgroundColor = copied;
    return undefined;
  }

  #set(tint: Tint | undefined): void {
    this.tint = tint;
    this.#follower.stop();
    this.#easing?.cancel();
    const roles = tint ? this.#names.map((name) => [name, tint.roles[name]!] as const) : [];
    this.#styles.set(this.#screen, importantRule(':host', Object.fromEntries(roles)));
  }
}
