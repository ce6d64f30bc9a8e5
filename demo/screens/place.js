import { entryOf } from 'segue-elements/dist/bundle/autoload.js';
import { markPlace, places, placeWithId } from '../places.js';
import { showList } from '../show-list.js';

const host = document.querySelector('nav-host');
const detail = document.querySelector('#place');
const viewer = document.querySelector('#viewer');

async function load({ args }) {
  const place = placeWithId(args.id);
  const image = Object.assign(new Image(), { src: place.src });
  await image.decode();
  return { ...place, width: image.naturalWidth, height: image.naturalHeight };
}

for (const destination of [detail, viewer]) {
  destination.load = load;
  // Entries that the user added are known only once the saved state is back.
  destination.guard = ({ to, kind }) => {
    const isListed = places().some(({ id }) => id === to.args.id);
    const isKnown = isListed || (kind === 'start' && to.graph.state.added);
    return isKnown ? true : '/not-found';
  };
}

function showMarks({ element, args }) {
  const { isFavorite = false, note = '' } = placeWithId(args.id) ?? {};
  const favorite = element.querySelector('.favorite');
  favorite.pressed = isFavorite;
  favorite.icon = isFavorite ? 'favorite' : 'favorite-outline';
  element.querySelector('.note').textContent = note;
  element.querySelector('md-outlined-text-field').value = note;
}

function mark(target, change) {
  const entry = entryOf(target);
  markPlace(entry.args.id, change);
  showMarks(entry);
}

function showSimilar({ element, args, data }) {
  const similar = places().filter(({ id, topic }) => topic === data?.topic && id !== args.id);
  const template = document.querySelector('#result');
  showList(element.querySelector('.similar'), template, similar, (row, { id }) => {
    row.href = `#/places/${id}`;
  });
}

async function deleteWithUndo({ args: { id } }) {
  const { title } = placeWithId(id);
  // The screen first shrinks back into its card, and then the card leaves the list.
  if (!(await host.nav.up())) return;
  await host.settled;
  markPlace(id, { isDeleted: true });
  const snackbar = document.querySelector('nav-snackbar');
  const { ok: isUndone } = await snackbar.show(`“${title}” was deleted`, { action: 'Undo' });
  if (isUndone) markPlace(id, { isDeleted: false });
}

detail.addEventListener('naventer', ({ entry }) => {
  showMarks(entry);
  showSimilar(entry);
});
detail.addEventListener('click', ({ target }) => {
  if (target.matches('.favorite')) mark(target, { isFavorite: !target.pressed });
  if (target.matches('.delete')) deleteWithUndo(entryOf(target));
});
detail.addEventListener('input', ({ target }) => mark(target, { note: target.value }));
