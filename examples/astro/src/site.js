import { places } from '../../common/places.js';

export { places };

/** A module runs once in a build, so every page of one build gets the same value. */
export const version = Date.now().toString(36);

/** The `getStaticPaths` of a page that exists once for each place. */
export const placePaths = () => places.map((place) => ({ params: { id: place.id }, props: place }));
