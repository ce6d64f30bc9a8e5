import { arg, route } from 'segue-elements/navigation';

export { placeOf, places } from '../../common/places.js';

export const placeRoute = route('/places/:id', { id: arg.int });
