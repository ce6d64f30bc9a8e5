import { isOpaque } from '../dom/surface.js';

/** Android's default scrim, which is 32% black. */
export const DEFAULT_SCRIM_COLOR = '#00000052';

/** A background, as the values of a keyframe. */
export type Background = Record<'backgroundColor' | 'backgroundImage', string>;

export const plainBackground = (backgroundColor: string): Background => ({
  backgroundColor,
  backgroundImage: 'none',
});

/**
 * The background that a fullscreen frame needs while it moves as one card. At rest it paints none,
 * and its backdrop does that for it.
 */
export function cardBackgroundOf(frame: Element, backdrop: Element): Background {
  const own = getComputedStyle(frame);
  const paintsItself = isOpaque(own.backgroundColor) || own.backgroundImage !== 'none';
  const { backgroundColor, backgroundImage } = paintsItself ? own : getComputedStyle(backdrop);
  return { backgroundColor, backgroundImage };
}
