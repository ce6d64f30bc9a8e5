// Works out where the on-screen keyboard is. It reads no DOM: `watch-keyboard.ts` does that for it.

/** An on-screen keyboard that lies over the page. All values are pixels of the layout viewport. */
export interface Keyboard {
  readonly height: number;
  /** How much of the layout viewport's bottom it covers. Panning makes that less than its height. */
  readonly inset: number;
  /** Where the part that the user can see begins. It is above 0 once the browser has panned. */
  readonly visibleTop: number;
  /** Where that part ends, which is the keyboard's top edge. */
  readonly visibleBottom: number;
}

export interface ViewportFacts {
  /** The size of the viewport that fixed elements are placed in. */
  readonly layout: Readonly<Record<'width' | 'height', number>>;
  readonly visual: Readonly<Record<'width' | 'height' | 'offsetTop', number>>;
  /** The height of a keyboard that resizes neither viewport, from the VirtualKeyboard API. */
  readonly overlayHeight: number;
}

/** A smaller difference between the viewports comes from rounding or a scrollbar. */
const MIN_HEIGHT_PX = 40;
const ROUNDING_PX = 1;

/**
 * The keyboard, or `undefined` if none covers the page. A keyboard that resizes the layout viewport,
 * as with `interactive-widget=resizes-content`, covers nothing.
 *
 * @param previous The last result. It stands while the user pinches, so that nothing moves under
 *   their fingers. On a page that is zoomed already, the browser pans to the field by itself.
 */
export function measureKeyboard(
  { layout, visual, overlayHeight }: ViewportFacts,
  previous?: Keyboard,
): Keyboard | undefined {
  // Zooming shrinks both sides of the visual viewport, and a keyboard only its height.
  const zoom = layout.width / visual.width;
  const height = Math.round(Math.max(layout.height - visual.height * zoom, overlayHeight));
  if (!(height >= MIN_HEIGHT_PX)) return undefined;
  if (layout.width - visual.width > ROUNDING_PX) return previous;

  // Safari reports an offset beyond either end while the page bounces.
  const visibleTop = Math.round(Math.min(Math.max(visual.offsetTop, 0), height));
  const inset = height - visibleTop;
  return { height, inset, visibleTop, visibleBottom: layout.height - inset };
}
