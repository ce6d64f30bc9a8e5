import { away } from '../../run/tracks.js';
import type { Effect } from '../../types.js';
import { visibilityEffect } from './visibility-effect.js';

/** The share of its width by which the screen beneath moves. */
const PARALLAX = 0.3;

/** The new screen pushes in from the end, over the old one, which lags and dims. */
export const push = (): Effect =>
  visibilityEffect(
    {},
    {
      enter: ['long1', 'emphasized'],
      animate:
        ({ direction, rtl, box }) =>
        ({ role, layer, start, end }) => {
          const isAhead = (role === 'new') === (direction === 'forward');
          const width = (layer ? (end ?? start)! : box).width * (isAhead === rtl ? -1 : 1);
          return layer === 'beneath'
            ? away(role, { translate: `${width * PARALLAX}px 0`, filter: 'brightness(0.8)' })
            : away(role, { translate: `${width}px 0` });
        },
    },
  );
