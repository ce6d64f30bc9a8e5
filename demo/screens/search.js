import { entryOf } from 'segue-elements/dist/bundle/autoload.js';
import { journal, places } from '../data/places.js';
import { showList } from '../show-list.js';

const screen = document.querySelector('#search');

/** The words of a text, in lower case and without accents or punctuation. */
const wordsOf = (text) =>
  text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase()
    .split(/[\s\p{Punctuation}]+/u);

/** The places that have every word of the query, in any order and anywhere in their text. */
function search(query) {
  const wanted = wordsOf(query);
  return places().filter(({ title, topicName, alt, text, note }) => {
    const words = wordsOf([title, topicName, alt, text, note].join(' ')).join(' ');
    return wanted.every((word) => words.includes(word));
  });
}

function summaryOf(query, { length }) {
  if (length) return length === 1 ? 'Found 1 place' : `Found ${length} places`;
  return query ? `Nothing matches “${query}”.` : 'There is nothing here yet.';
}

function render() {
  const entry = entryOf(screen);
  if (!entry) return;
  const { q = '' } = entry.args;
  const found = search(q);
  screen.querySelector('.count').textContent = summaryOf(q, found);
  const template = document.querySelector('#result');
  showList(screen.querySelector('.results'), template, found, (row, { id }) => {
    row.href = `#/places/${id}`;
    row.querySelector('img').dataset.shared = `photo-${id}`;
  });
}

screen.addEventListener('naventer', ({ entry }) => {
  entry.model('listeners', () => entry.subscribe(render));
  render();
});
journal.addEventListener('change', render);

// The search field is bound to the URL, so it follows this too.
for (const topic of screen.querySelectorAll('nav-action')) {
  topic.addEventListener('click', () => entryOf(screen).setArgs({ q: topic.label }));
}
