import { entryOf } from 'segue-elements/dist/bundle/autoload.js';
import { changes, places } from '../places.js';
import { showList } from '../show-list.js';

const screen = document.querySelector('#search');

function render({ args: { q = '' } }) {
  const words = q.trim().toLowerCase();
  const found = places().filter(({ title, topicName, alt }) =>
    `${title} ${topicName} ${alt}`.toLowerCase().includes(words),
  );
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

changes.addEventListener('change', () => entryOf(screen) && render(entryOf(screen)));

// The search field is bound to the URL, so it follows this too.
for (const topic of screen.querySelectorAll('nav-action')) {
  topic.addEventListener('click', () => entryOf(screen).setArgs({ q: topic.label }));
}
