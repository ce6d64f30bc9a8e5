import { entryOf } from 'segue-elements/dist/bundle/autoload.js';
import { addPlace } from '../data/places.js';
import { samples, sampleWithPhoto } from '../data/samples.js';
import { showOnReturn } from './journal.js';

const { nav } = document.querySelector('nav-host');
const wizard = document.querySelector('#wizard');
const choose = document.querySelector('#choose');
const describe = document.querySelector('#describe');
const added = document.querySelector('#added');

/** There is no server, so an upload is a pause of this length. */
const UPLOAD_MS = 1200;

/** The controller of the upload that is under way, if there is one. */
let upload;

// Both steps keep the draft in their graph's state, which goes when the last of them does.
const draftOf = (node) => entryOf(node).graph;
const clear = (draft) => draft.setState({ photo: undefined, title: undefined });

wizard.addEventListener('input', ({ target }) => {
  draftOf(target).setState({ [target.name]: target.value });
});

wizard.addEventListener('naventer', ({ entry }) => {
  const draft = entry.graph;
  entry.model('guard', () => {
    entry.beforeLeave(({ to }) => {
      const isChangingStep = to.graph === draft && !upload;
      if (isChangingStep || !draft.state.photo) return true;
      // Otherwise the upload could finish while the user is still deciding.
      upload?.abort();
      if (nav.current.route !== '/discard') nav.navigate('/discard');
      return false;
    });
    entry.onResult('/discard', () => {
      clear(draft);
      nav.back({ to: '/new' });
    });
  });
});

// Step 1: the photo.

/** The chosen photo is the one that flies to the next step. */
function shareChosenPhoto(form) {
  for (const radio of form.elements.photo) {
    const { dataset } = radio.nextElementSibling;
    if (radio.checked) dataset.shared = 'chosen';
    else delete dataset.shared;
  }
}

choose.addEventListener('naventer', ({ entry: { element, graph } }) => {
  const list = element.querySelector('.choices');
  if (list.children.length) return;
  for (const { photo, src, alt } of samples) {
    const choice = document.querySelector('#choice').content.cloneNode(true);
    const checked = photo === graph.state.photo;
    Object.assign(choice.querySelector('input'), { value: photo, checked });
    Object.assign(choice.querySelector('img'), { src, alt });
    list.append(choice);
  }
  shareChosenPhoto(list.closest('form'));
});

choose.addEventListener('change', ({ target: { form } }) => {
  form.querySelector('.error').textContent = '';
  shareChosenPhoto(form);
});

choose.addEventListener('submit', (event) => {
  event.preventDefault();
  const form = event.target;
  if (form.elements.photo.value) nav.navigate('/new/words');
  else form.querySelector('.error').textContent = 'Choose a photo to continue.';
});

// Step 2: the title.

// A deep link to this step, with no photo chosen, goes to the first.
describe.guard = ({ to }) => (to.graph.state.photo ? true : '/new/photo');
describe.load = ({ graph }) => sampleWithPhoto(graph.state.photo);

describe.addEventListener('naventer', ({ entry: { element, graph } }) => {
  element.querySelector('[name=title]').value = graph.state.title ?? '';
});

describe.addEventListener('input', ({ target }) => (target.error = false));

// Unlike a native input, Material's text field does not submit its form on Enter.
describe.addEventListener('keydown', (event) => {
  const { key, isComposing, target } = event;
  if (key !== 'Enter' || isComposing || target.name !== 'title') return;
  event.preventDefault();
  target.form.requestSubmit();
});

describe.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (upload) return;
  const form = event.target;
  const field = form.querySelector('[name=title]');
  const title = field.value.trim();
  if (!title) {
    Object.assign(field, { error: true, errorText: 'Give the entry a title' });
    field.focus();
    return;
  }

  const draft = draftOf(form);
  if (!(await showUpload(form))) return;
  const place = addPlace({ photo: draft.state.photo, title });
  clear(draft);
  showOnReturn(place);
  // Both steps leave the stack, so neither Back nor a reload can send the form again.
  nav.navigate('/added', { popUpTo: '/new', extras: place });
});

/** Resolves to whether the upload finished. If it was cancelled, the form can be sent again. */
async function showUpload(form) {
  const scene = form.querySelector('.upload');
  const field = form.querySelector('[name=title]');
  const { signal } = (upload = new AbortController());
  field.readOnly = true;
  scene.scene = 'sending';
  // The button is leaving, and the focus must not be lost with it.
  await scene.updateComplete;
  scene.querySelector('.status:not([inert])')?.focus();

  await new Promise((resolve) => {
    setTimeout(resolve, UPLOAD_MS);
    signal.addEventListener('abort', resolve);
  });
  upload = undefined;
  if (!signal.aborted) return true;
  field.readOnly = false;
  scene.scene = 'ready';
  return false;
}

// The confirmation shows once. `extras` are not saved, so a reload or Forward opens the journal.
added.guard = ({ to }) => (to.extras ? true : '/');
