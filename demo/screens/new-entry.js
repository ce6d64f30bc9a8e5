import { entryOf } from 'segue-elements/dist/bundle/autoload.js';
import { addPlace, photos } from '../places.js';

const { nav } = document.querySelector('nav-host');
const wizard = document.querySelector('#wizard');
const choose = document.querySelector('#choose');
const describe = document.querySelector('#describe');

/** There is no server, so an upload is a pause of this length. */
const UPLOAD_TIME = 1200;

// Both steps keep the draft in their graph's state, which goes when the last of them does.
const draftOf = (node) => entryOf(node).graph;

function discard(draft) {
  draft.setState({ isClosed: true });
  nav.back({ to: '/new' });
}

wizard.addEventListener('naventer', ({ entry }) => {
  const draft = entry.graph;
  const guard = ({ to }) => {
    if (to.graph === draft || !draft.state.photo || draft.state.isClosed) return true;
    if (nav.current.route !== '/discard') nav.navigate('/discard');
    return false;
  };
  entry.model('guard', () => {
    entry.beforeLeave(guard);
    entry.onResult('/discard', () => discard(draft));
  });
});

wizard.addEventListener('input', ({ target }) => {
  draftOf(target).setState({ [target.name]: target.value });
});

function markChosen(list) {
  for (const { previousSibling: radio, dataset } of list.querySelectorAll('img')) {
    if (radio.checked) dataset.shared = 'chosen';
    else delete dataset.shared;
  }
}

choose.addEventListener('naventer', ({ entry }) => {
  const list = entry.element.querySelector('.choices');
  if (list.children.length) return;
  for (const { photo, src, alt } of photos) {
    const choice = document.querySelector('#choice').content.cloneNode(true);
    const checked = photo === entry.graph.state.photo;
    Object.assign(choice.querySelector('input'), { value: photo, checked });
    Object.assign(choice.querySelector('img'), { src, alt });
    list.append(choice);
  }
  markChosen(list);
});
choose.addEventListener('change', ({ target }) => markChosen(target.closest('.choices')));
choose.addEventListener('submit', (event) => {
  event.preventDefault();
  nav.navigate('/new/words');
});

// A deep link to the second step, with no photo chosen, goes to the first.
describe.guard = ({ to }) => (to.graph.state.photo ? true : '/new/photo');
describe.load = ({ graph }) => photos.find(({ photo }) => photo === graph.state.photo);
describe.addEventListener('naventer', ({ entry: { element, graph } }) => {
  element.querySelector('[name=title]').value = graph.state.title ?? '';
});
describe.addEventListener('submit', async (event) => {
  event.preventDefault();
  const scene = event.target.querySelector('motion-scene');
  const draft = draftOf(scene);
  if (scene.scene !== 'ready') return;
  scene.scene = 'sending';
  await new Promise((resolve) => setTimeout(resolve, UPLOAD_TIME));
  if (draft.signal.aborted) return;
  addPlace(draft.state.photo, draft.state.title);
  draft.setState({ isClosed: true });
  scene.scene = 'sent';
});
