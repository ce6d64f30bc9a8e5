const TOPICS = { mountains: 'Mountains', nature: 'Nature', home: 'At home' };
const BERASATEGI = 'Aitzol Berasategi, CC BY 4.0';
const FREESPACE = 'Trevor “Freespace”, CC BY 4.0';

const FIRST_ENTRIES = [
  {
    photo: 'picos-de-europa',
    title: 'Picos de Europa',
    topic: 'mountains',
    alt: 'A dirt path crosses a meadow towards limestone peaks',
    text: 'The path runs straight at the rock, and only turns when it has to. Snow lies in the gullies long after the meadow has gone green.',
    credit: BERASATEGI,
  },
  {
    photo: 'fig',
    title: 'Half a fig',
    topic: 'home',
    alt: 'Half a fig in a red bowl',
    text: 'One red bowl, hard noon light, and the last fig of the season. The other half did not wait for the photograph.',
    credit: FREESPACE,
  },
  {
    photo: 'dandelions',
    title: 'Dandelion clocks',
    topic: 'nature',
    alt: 'Dandelion seed heads, lit from behind',
    text: 'For ten minutes before sunset every seed head in the field lights up. One gust, and it will all be somewhere else.',
    credit: 'Clemens Engelhardt, CC0',
  },
  {
    photo: 'brushes',
    title: 'Brushes',
    topic: 'home',
    alt: 'Paintbrushes stained blue, pink and yellow',
    text: 'Nobody washes them properly, so each keeps the colour of the last thing that it painted.',
    credit: FREESPACE,
  },
  {
    photo: 'aitzgorri',
    title: 'Aitzgorri',
    topic: 'mountains',
    alt: 'A grey ridge above orange larches and a green field',
    text: 'Three bands of colour, as if ruled: grass, larch, limestone. The ridge looks an hour away, and is not.',
    credit: BERASATEGI,
  },
  {
    photo: 'window-dogs',
    title: 'The welcome',
    topic: 'home',
    alt: 'Two spaniels lean out of a window',
    text: 'They hear the gate before anyone else does, and take up their posts, one above the other.',
    credit: BERASATEGI,
  },
  {
    photo: 'stream',
    title: 'Forest stream',
    topic: 'nature',
    alt: 'A stream steps down between pale rocks in a wood',
    text: 'The water comes down in steps, and each step has a note of its own. It is several degrees cooler here than on the track.',
    credit: BERASATEGI,
  },
  {
    photo: 'summit-sunset',
    title: 'Summit sunset',
    topic: 'mountains',
    alt: 'The sun sets over ranges of hills, seen from a summit',
    text: 'Range after range, each paler than the last. It is worth the walk down in the dark.',
    credit: BERASATEGI,
  },
  {
    photo: 'music-room',
    title: 'The music room',
    topic: 'home',
    alt: 'A drum on a beanbag, in warm light',
    text: 'The drum has the best seat in the house. Everyone else makes do with the floor.',
    credit: 'Jakub Mede, CC BY 4.0',
  },
];

export const photos = FIRST_ENTRIES.map((entry, index) => ({
  ...entry,
  id: index + 1,
  src: `photos/${entry.photo}.jpg`,
  topicName: TOPICS[entry.topic],
}));

// The navigator's own scope lasts as long as the app and survives reloads, so it is the database.
const host = document.querySelector('nav-host');
function appScope() {
  let scope = host.nav.current?.graph;
  while (scope?.parent) scope = scope.parent;
  return scope;
}

export const changes = new EventTarget();

function save(partial) {
  appScope().setState(partial);
  changes.dispatchEvent(new Event('change'));
}

/** Every entry that the journal has had, the latest first. */
function allPlaces() {
  const { added = [], marks = {} } = appScope()?.state ?? {};
  const own = added.map(({ photo, title }, index) => ({
    ...photos.find((entry) => entry.photo === photo),
    id: photos.length + index + 1,
    title,
    text: 'You added this entry.',
  }));
  return [...own.reverse(), ...photos].map((place) => ({ ...place, ...marks[place.id] }));
}

export const places = () => allPlaces().filter(({ isDeleted }) => !isDeleted);

/** It also finds a deleted entry, which another tab may still be showing. */
export const placeWithId = (id) => allPlaces().find((place) => place.id === id);

export function addPlace(photo, title) {
  save({ added: [...(appScope().state.added ?? []), { photo, title }] });
}

/** Keeps a note, a favourite or a deletion for one entry. */
export function markPlace(id, mark) {
  const { marks = {} } = appScope().state;
  save({ marks: { ...marks, [id]: { ...marks[id], ...mark } } });
}
