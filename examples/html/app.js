import 'segue-elements';
import { placeOf, places } from '../common/places.js';

const tab = /** @type {import('segue-elements').NavGraph} */ (document.querySelector('nav-graph'));
const place = /** @type {import('segue-elements').NavDestination} */ (
  document.querySelector('#place')
);

/** @param {import('segue-elements').Entry} entry */
place.load = (entry) => {
  entry.onResult('/rate', (stars) => entry.setState({ stars }));
  const found = placeOf(entry.args.id);
  return { ...found, photo: `../common/public/${found.photo}` };
};

let unseen = places;
document.addEventListener('navchange', ({ to }) => {
  unseen = unseen.filter(({ id }) => id !== to.args.id);
  tab.badge = unseen.length || null;
});
