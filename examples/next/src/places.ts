import { arg, route } from 'segue-elements/navigation';
import type { Place } from '../../common/places.js';

export { placeOf, places, type Place } from '../../common/places.js';

export const placeRoute = route('/places/:id', { id: arg.int });

export const titleOf = ({ title }: Place) => `${title} · Places`;
