import { entryOf } from 'segue-elements/dist/bundle/autoload.js';
import { places } from '../places.js';
import { showList } from '../show-list.js';

const screen = document.querySelector('#search');
const field = screen.querySelector('input');

function render({ args: { q = '' } }) {
  const words = q.trim().toLowerCase();
  const found = places().filter(({ title, topicName, alt }) =>
    `${title} ${topicName} ${alt}`.toLowerCase().includes(words),
  );
  if (field.value !== q) field.value = q;
  screen.querySelector('.empty').textContent = found.length ? '' : `Nothing matches “${q}”.`;
  showList(
    screen.querySelector('.results'),
    document.querySelector('#result'),
    found,
    (row, { id }) => {
      row.href = `#/places/${id}`;
      row.querySelector('img').dataset.shared = `photo-${id}`;
    },
  );
}

let unsubscribe;
screen.addEventListener('naventer', ({ entry }) => (unsubscribe = entry.subscribe(render)));
screen.addEventListener('navleave', () => unsubscribe());

// The words go into the URL, and come back from it: a reload or a shared link finds the same.
field.addEventListener('input', () => entryOf(screen).setArgs({ q: field.value || undefined }));
