import { checkOptionNames } from '../../../support/spelling/index.js';
import { fitPicture } from '../../geometry/object-fit.js';
import type { Size } from '../../geometry/rect.js';
import type { Effect, EffectOptions } from '../../types.js';
import { changeEffect, readStyles } from './change-effect.js';

/*
 * No browser interpolates `object-fit`. So while the effect plays, the picture itself is moved out
 * of sight and the same picture is drawn as the element's background, which can be animated.
 */

const OUT_OF_SIGHT = '-99999px 0px';

const PROPERTIES = ['objectFit', 'objectPosition', 'backgroundSize', 'backgroundPosition'] as const;

type ImageStyle = Record<(typeof PROPERTIES)[number], string>;
type Crop = Pick<ImageStyle, 'backgroundSize' | 'backgroundPosition'>;

/**
 * Animates how an `<img>` fills its box: its crop, its `object-fit` and its `object-position`. If
 * the box changes too, play it together with `changeBounds()`. By default it takes `medium2`
 * (300 ms), with the `standard` easing.
 *
 * @example
 * const effect = together(changeBounds(), changeImage());
 * transition(figure, () => image.classList.toggle('expanded'), effect);
 */
export function changeImage(options: EffectOptions = {}): Effect {
  checkOptionNames('changeImage', options);
  return changeEffect(options, {
    read: (element, context) => readStyles(PROPERTIES, element, context),
    animate(from, to, { element, start, end }) {
      // An image that replaces another may still be loading, and then shows the old picture.
      const image = [element, start.element].find(isLoadedImage);
      if (!image) return [];
      const picture = { width: image.naturalWidth, height: image.naturalHeight };
      const startCrop = cropOf(picture, from, contentSizeOf(element, start));
      const endCrop = cropOf(picture, to, contentSizeOf(element, end));
      if (isSameCrop(startCrop, endCrop)) return [];

      const drawnAsBackground = {
        objectFit: to.objectFit,
        objectPosition: OUT_OF_SIGHT,
        backgroundImage: `url(${JSON.stringify(image.currentSrc)})`,
        backgroundRepeat: 'no-repeat',
        backgroundOrigin: 'content-box',
        backgroundClip: 'content-box',
      };
      const keyframes = [startCrop, endCrop].map((crop) => ({ ...drawnAsBackground, ...crop }));
      return [{ keyframes }];
    },
  });
}

function isLoadedImage(element: Element): element is HTMLImageElement {
  return element instanceof HTMLImageElement && element.naturalWidth > 0;
}

/** The background styles that draw a picture where `style` puts it. */
function cropOf(picture: Size, style: ImageStyle, contentSize: Size): Crop {
  const { objectFit, objectPosition, backgroundSize, backgroundPosition } = style;
  // An interrupted run was already drawing the picture as the background.
  if (objectPosition === OUT_OF_SIGHT) return { backgroundSize, backgroundPosition };
  const { left, top, width, height } = fitPicture(picture, contentSize, objectFit, objectPosition);
  return { backgroundSize: `${width}px ${height}px`, backgroundPosition: `${left}px ${top}px` };
}

function isSameCrop(a: Crop, b: Crop): boolean {
  return a.backgroundSize === b.backgroundSize && a.backgroundPosition === b.backgroundPosition;
}

/** The size of an element's content box when its border box has the given size. */
function contentSizeOf(element: Element, borderBox: Size): Size {
  const style = getComputedStyle(element);
  const insetAt = (side: string) =>
    parseFloat(style.getPropertyValue(`padding-${side}`)) +
    parseFloat(style.getPropertyValue(`border-${side}-width`));
  return {
    width: borderBox.width - insetAt('left') - insetAt('right'),
    height: borderBox.height - insetAt('top') - insetAt('bottom'),
  };
}
