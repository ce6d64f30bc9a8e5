import { samples, sampleWithPhoto } from './samples.js';
import { Stored } from './storage.js';

/** What the user has done: the entries in `added`, and each place's `marks` by its id. */
export const journal = new Stored('journal');

/** Every place that the journal has had. The user's own come first, starting with the latest. */
function allPlaces() {
  const { added = [], marks = {} } = journal.value;
  const own = added.map(({ id, photo, title }) => ({
    ...sampleWithPhoto(photo),
    id,
    title,
    text: 'You added this entry.',
  }));
  return [...own.reverse(), ...samples].map((place) => ({ ...place, ...marks[place.id] }));
}

export const places = () => allPlaces().filter(({ isDeleted }) => !isDeleted);

/** This also finds a deleted place, which a screen in another tab may still be showing. */
export const placeWithId = (id) => allPlaces().find((place) => place.id === id);

/** Adds an entry, and returns it. */
export function addPlace({ photo, title }) {
  const { added = [] } = journal.value;
  const id = allPlaces().length + 1;
  journal.update({ added: [...added, { id, photo, title }] });
  return placeWithId(id);
}

/** Keeps a note, a favourite or a deletion for one place. */
export function markPlace(id, mark) {
  const { marks = {} } = journal.value;
  journal.update({ marks: { ...marks, [id]: { ...marks[id], ...mark } } });
}
