import { pageWide } from '../../support/page-wide.js';

// A button and what it has to clear may come from different copies of the package. The property
// names in this file are therefore a contract between versions, and cannot be changed.

/** The edges of a box, in the viewport. */
export interface Edges {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** How far a button is raised from where the page put it, and the animation that holds it there. */
export interface Lift {
  /** In the button's own pixels. */
  readonly distance: number;
  readonly animation: Animation;
}

export interface FloatingRegistry {
  /** The connected `<fab-morph>` tags. */
  readonly buttons: Set<HTMLElement>;
  /** What covers the bottom of the viewport at present, by name. */
  readonly obstacles: Map<string, Edges>;
  readonly lifts: WeakMap<HTMLElement, Lift>;
  /** Raises or lowers the buttons. The first obstacle brings it, so a button downloads none of it. */
  update?: () => void;
}

/** Where the page's floating buttons meet the snackbar and the on-screen keyboard. */
export const floatingRegistry = (): FloatingRegistry =>
  pageWide<FloatingRegistry>('floating.v1', () => ({
    buttons: new Set(),
    obstacles: new Map(),
    lifts: new WeakMap(),
  }));
