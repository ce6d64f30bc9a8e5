// The app that the frameworks' type tests describe.
import { arg, route } from '../../../src/navigation/index.js';

export interface Place {
  name: string;
}

export const place = route('/places/:id', { id: arg.int });
export const user = route('/users/:name');

export declare function fetchPlace(id: number): Promise<Place>;
