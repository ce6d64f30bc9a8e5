import { entryOf, registerIcons } from 'segue-elements/dist/bundle/autoload.js';
import { journal, places } from '../data/places.js';
import { TOPICS } from '../data/samples.js';
import { showList } from '../show-list.js';

const { nav } = document.querySelector('nav-host');
const screen = document.querySelector('#journal');
const cards = screen.querySelector('.cards');
const [sort, filter, refresh] = screen.querySelectorAll('nav-action');

/** There is no server, so a refresh is a pause of this length. */
const REFRESH_MS = 900;

registerIcons({
  'up-down':
    'M8 3.6 3.3 8.3l1.4 1.4L7 7.4V15h2V7.4l2.3 2.3 1.4-1.4zM16 20.4l4.7-4.7-1.4-1.4-2.3 2.3V9h-2v7.6l-2.3-2.3-1.4 1.4z',
});

// While there is a filter, the headline names it.
screen.label = ({ state }) => TOPICS[state.topic] ?? 'Journal';

screen.load = async ({ data: earlier }) => {
  if (earlier) await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
  return { time: new Date().toLocaleTimeString('en-GB', { timeStyle: 'short' }) };
};

function render() {
  const entry = entryOf(screen);
  if (!entry) return;
  const { topic = 'all', byTitle = false } = entry.state;
  const shown = places().filter((place) => topic === 'all' || place.topic === topic);
  if (byTitle) shown.sort((a, b) => a.title.localeCompare(b.title));
  sort.pressed = byTitle;
  filter.pressed = topic !== 'all';
  screen.querySelector('.notice').hidden = journal.isSaved;
  screen.querySelector('.empty').textContent = shown.length ? '' : 'There is nothing here yet.';
  showList(cards, document.querySelector('#card'), shown, (card, { id }) =>
    card.firstElementChild.setAttribute('route', `/places/${id}`),
  );
}

/** Makes sure that the user sees this place on returning to the journal, whatever hid it before. */
export function showOnReturn({ id }) {
  const entry = nav.stack.findLast(({ route }) => route === '/');
  entry?.setState({ topic: 'all', scrollToId: id });
}

screen.addEventListener('naventer', ({ entry }) => {
  entry.model('listeners', () => {
    entry.subscribe(render);
    // Unlike navigateForResult(), onResult() also gets an answer that is given after a reload.
    entry.onResult('/filter', (topic) => entry.setState({ topic }));
  });
  render();

  const { scrollToId } = entry.state;
  if (!scrollToId) return;
  cards.querySelector(`[data-key="${scrollToId}"]`)?.scrollIntoView({ block: 'center' });
  entry.setState({ scrollToId: undefined });
});
journal.addEventListener('change', render);

refresh.addEventListener('click', () => screen.querySelector('pull-refresh').refresh());
sort.addEventListener('click', () => entryOf(screen).setState({ byTitle: !sort.pressed }));
filter.addEventListener('click', () => {
  const { topic = 'all' } = entryOf(screen).state;
  nav.navigate(`/filter?topic=${topic}`);
});

document.querySelector('#filter-sheet').addEventListener('naventer', ({ entry }) => {
  for (const button of entry.element.querySelectorAll('.topics button')) {
    button.setAttribute('aria-pressed', button.dataset.routeResult === entry.args.topic);
  }
});
