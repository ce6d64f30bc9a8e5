import { entryOf, navOf } from 'segue-elements/dist/bundle/autoload.js';
import { changes, places } from '../places.js';
import { showList } from '../show-list.js';

const screen = document.querySelector('#journal');
const [sort, filter, refresh] = screen.querySelectorAll('nav-action');

/** There is no server, so a refresh is a pause of this length. */
const REFRESH_TIME = 900;

screen.load = async ({ data: earlier }) => {
  if (earlier) await new Promise((resolve) => setTimeout(resolve, REFRESH_TIME));
  return { time: new Date().toLocaleTimeString('en-GB') };
};

function render() {
  const { topic = 'all', byTitle = false } = entryOf(screen)?.state ?? {};
  const shown = places().filter((place) => topic === 'all' || place.topic === topic);
  if (byTitle) shown.sort((a, b) => a.title.localeCompare(b.title));
  sort.pressed = byTitle;
  filter.pressed = topic !== 'all';
  showList(screen.querySelector('.cards'), document.querySelector('#card'), shown, (card, place) =>
    card.firstElementChild.setAttribute('route', `/places/${place.id}`),
  );
}

function update(state) {
  entryOf(screen).setState(state);
  render();
}

refresh.addEventListener('click', () => screen.querySelector('pull-refresh').refresh());
sort.addEventListener('click', () => update({ byTitle: !sort.pressed }));
filter.addEventListener('click', () => {
  const { topic = 'all' } = entryOf(screen).state;
  navOf(screen).navigate(`/filter?topic=${topic}`);
});

// Unlike navigateForResult(), onResult() also gets an answer that is given after a reload.
screen.addEventListener('naventer', ({ entry }) => {
  entry.model('filter', () => entry.onResult('/filter', (topic) => update({ topic })));
  render();
});
changes.addEventListener('change', () => entryOf(screen) && render());
