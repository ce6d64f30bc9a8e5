import { transition } from 'segue-elements/motion';
import { Stored } from '../data/storage.js';

const FLAVORS = ['square', 'compact', 'high-contrast', 'expressive'];

const settings = new Stored('journal-settings');
const systemDark = matchMedia('(prefers-color-scheme: dark)');
const page = document.documentElement;
const form = document.querySelector('#settings form');

/** The settings in force. Until the user chooses a theme, it is the system's. */
function current() {
  const { color = '', dark = systemDark.matches, ...others } = settings.value;
  return { color, dark, ...others };
}

function apply() {
  const values = current();
  page.dataset.flavor = [values.color, ...FLAVORS.filter((name) => values[name])].join(' ');
  page.dataset.theme = values.dark ? 'dark' : 'light';
  page.dir = values.rtl ? 'rtl' : 'ltr';
  // An installed app's title bar, and a phone's status bar, take this colour.
  document.querySelector('#theme-color').content = getComputedStyle(document.body).backgroundColor;

  form.elements.color.value = values.color;
  for (const toggle of form.querySelectorAll('md-switch')) toggle.selected = !!values[toggle.name];
}

form.addEventListener('change', ({ target: { name, value, selected } }) => {
  if (name === 'color') settings.update({ color: value });
  // A switch back to the system's theme follows the system again.
  else if (name === 'dark' && selected === systemDark.matches) settings.update({ dark: undefined });
  else settings.update({ [name]: selected });
});

settings.addEventListener('change', () => transition(page, apply));
systemDark.addEventListener('change', apply);
apply();
