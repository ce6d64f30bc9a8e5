import type { Entry } from '../../../navigation/types/index.js';
import type { HostView } from '../../../screens/hosts.js';
import { without } from '../../../screens/lists.js';
import { displayedIn, sourceOfScreen, topSource } from './choose-source.js';
import { paceOfChange, type Pace } from './pace.js';
import { SurfaceTint } from './surface-tint.js';
import type { Tint, TintSource } from './tint-source.js';

/** Tints the backgrounds of a host's screens. A screen keeps its tint while it leaves or is covered. */
export class ScreenSurfaces {
  readonly #view: HostView;
  readonly #surfaces = new Map<Element, SurfaceTint>();
  #displayed: readonly Entry[] | undefined;

  constructor(view: HostView) {
    this.#view = view;
  }

  /** Gives the screens that have just come to be displayed the surfaces of their own scopes. */
  tintEntering(sources: readonly TintSource[]): void {
    for (const entry of without(displayedIn(this.#view), this.#displayed ?? [])) {
      const tint = sourceOfScreen(this.#view, entry, sources)?.tint;
      if (tint) this.#surfaceToChange(entry, tint)?.change(tint, 'jump');
    }
  }

  /**
   * A screen has its own scope's surface. A pane with no scope takes that of the pane beside it.
   *
   * @param top The source that the bars follow.
   * @param barPace The pace at which they are changing, if they are.
   */
  update(sources: readonly TintSource[], top: TintSource | undefined, barPace: Pace): void {
    const view = this.#view;
    const displayed = displayedIn(view);
    const panes = displayed.filter((entry) => view.paneOf?.(entry));
    for (const entry of displayed) {
      const own = sourceOfScreen(view, entry, sources);
      const isShared = panes.includes(entry) || top?.isOutsideScreens;
      const source = own ?? (isShared ? topSource(view, panes, sources) : undefined);
      const tint = source?.tint;
      const surface = this.#surfaceToChange(entry, tint);
      if (!surface) continue;
      // A screen comes in with its colours complete, as its content does.
      const isEntering = this.#displayed
        ? !this.#displayed.includes(entry)
        : own && barPace !== 'ease';
      const pace = !source || source === top ? barPace : paceOfChange(surface.tint, tint);
      surface.change(tint, isEntering ? 'jump' : pace);
    }
    this.#displayed = displayed;

    for (const [element, surface] of this.#surfaces) {
      if (element.isConnected) continue;
      surface.dispose();
      this.#surfaces.delete(element);
    }
  }

  dispose(): void {
    for (const surface of this.#surfaces.values()) surface.dispose();
  }

  /** The entry's surface, unless that has `tint` already. */
  #surfaceToChange({ element }: Entry, tint: Tint | undefined): SurfaceTint | undefined {
    if (!element || tint === this.#surfaces.get(element)?.tint) return undefined;
    const surface = this.#surfaces.get(element) ?? new SurfaceTint(element);
    this.#surfaces.set(element, surface);
    return surface;
  }
}
