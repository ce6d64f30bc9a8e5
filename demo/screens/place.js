import { entryOf } from 'segue-elements/dist/bundle/autoload.js';
import { journal, markPlace, places, placeWithId } from '../data/places.js';
import { showList } from '../show-list.js';

const host = document.querySelector('nav-host');
const detail = document.querySelector('#place');
const viewer = document.querySelector('#viewer');

for (const destination of [detail, viewer]) {
  destination.guard = ({ to }) => places().some(({ id }) => id === to.args.id) || '/not-found';
  destination.load = ({ args }) => placeWithId(args.id);
}

/** Shows what can change while the screen is open. The template's bindings fill in the rest. */
function render({ element, args }) {
  const place = placeWithId(args.id);
  // A screen that has long been covered has no element until the user returns to it.
  if (!element || !place) return;
  const { isFavorite = false, note = '' } = place;
  const favorite = element.querySelector('.favorite');
  favorite.pressed = isFavorite;
  favorite.icon = isFavorite ? 'favorite' : 'favorite-outline';
  element.querySelector('.note').textContent = note.trim();
  element.querySelector('md-outlined-text-field').value = note;

  const similar = places().filter(({ id, topic }) => topic === place.topic && id !== place.id);
  const template = document.querySelector('#result');
  showList(element.querySelector('.similar'), template, similar, (row, { id }) => {
    row.href = `#/places/${id}`;
  });
}

async function deleteWithUndo(id) {
  const { title } = placeWithId(id);
  // The screen first shrinks back into its card, and then the card leaves the list.
  if (!(await host.nav.up())) return;
  await host.settled;
  markPlace(id, { isDeleted: true });
  const snackbar = document.querySelector('nav-snackbar');
  const { ok: isUndone } = await snackbar.show(`You deleted “${title}” from the journal`, {
    action: 'Undo',
  });
  if (isUndone) markPlace(id, { isDeleted: false });
}

detail.addEventListener('naventer', ({ entry }) => {
  entry.model('listeners', () =>
    journal.addEventListener('change', () => render(entry), { signal: entry.signal }),
  );
  render(entry);
});

const idOf = (node) => entryOf(node).args.id;

detail.addEventListener('click', ({ target }) => {
  if (target.matches('.favorite')) markPlace(idOf(target), { isFavorite: !target.pressed });
  if (target.matches('.delete')) deleteWithUndo(idOf(target));
});
detail.addEventListener('input', ({ target }) => markPlace(idOf(target), { note: target.value }));
