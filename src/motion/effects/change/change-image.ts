import { fitPicture } from '../../geometry/object-fit.js';
import type { Effect, EffectOptions, ElementState } from '../../types.js';
import { changeEffect, styleOf, type Style } from './change-effect.js';

/** An image's content box, when its border box is as `state` says. */
function contentOf(image: Element, { width, height }: ElementState) {
  const style = getComputedStyle(image);
  const edges = (...sides: string[]) =>
    sides
      .flatMap((side) => [`padding-${side}`, `border-${side}-width`])
      .reduce((sum, name) => sum + parseFloat(style.getPropertyValue(name)), 0);
  return { width: width - edges('left', 'right'), height: height - edges('top', 'bottom') };
}

/**
 * Animates how an `<img>` fills its box: between crops, and between values of `object-fit` and
 * `object-position`. Play it together with `changeBounds()` when the box changes too.
 */
export const changeImage = (options: EffectOptions = {}): Effect =>
  changeEffect(options, {
    // A picture that is half way between two crops is drawn as the background.
    read: (element, stage) =>
      styleOf(
        ['objectFit', 'objectPosition', 'backgroundSize', 'backgroundPosition'],
        element,
        stage,
      ),
    animate(from, to, { element, start, end }) {
      const image = [element, start.element].find((one) => (one as HTMLImageElement).naturalWidth);
      if (!(image instanceof HTMLImageElement)) return [];
      const picture = { width: image.naturalWidth, height: image.naturalHeight };
      const drawn = (style: Style, state: ElementState): Keyframe => {
        const { backgroundSize, backgroundPosition, objectFit, objectPosition } = style;
        if (objectPosition === OUT_OF_SIGHT) return { backgroundSize, backgroundPosition };
        const rect = fitPicture(picture, contentOf(element, state), objectFit!, objectPosition!);
        return {
          backgroundSize: `${rect.width}px ${rect.height}px`,
          backgroundPosition: `${rect.left}px ${rect.top}px`,
        };
      };
      const ends = [drawn(from, start), drawn(to, end)];
      if (JSON.stringify(ends[0]) === JSON.stringify(ends[1])) return [];
      // No browser interpolates `object-fit`, so the background stands in for the picture.
      const standIn = {
        objectFit: to.objectFit,
        objectPosition: OUT_OF_SIGHT,
        backgroundImage: `url(${JSON.stringify(image.currentSrc)})`,
        backgroundRepeat: 'no-repeat',
        backgroundOrigin: 'content-box',
        backgroundClip: 'content-box',
      };
      return [{ keyframes: ends.map((values) => ({ ...standIn, ...values })) }];
    },
  });

const OUT_OF_SIGHT = '-99999px 0px';
