import { transition } from 'segue-elements/motion';

const KEY = 'journal-settings';
const FLAVORS = ['square', 'compact', 'high-contrast', 'expressive'];
const page = document.documentElement;
const { elements } = document.querySelector('#settings form');
const switches = [...document.querySelectorAll('#settings md-switch')];

function apply(settings) {
  page.dataset.flavor = [settings.color, ...FLAVORS.filter((name) => settings[name])].join(' ');
  page.dataset.theme = settings.dark ? 'dark' : 'light';
  page.dir = settings.rtl ? 'rtl' : 'ltr';
}

/** The settings last only as long as the page where storage is blocked. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const saved = withStorage((storage) => JSON.parse(storage.getItem(KEY)));
const initial = saved ?? { color: '', dark: matchMedia('(prefers-color-scheme: dark)').matches };
elements.color.value = initial.color;
for (const toggle of switches) toggle.selected = !!initial[toggle.name];
if (saved) apply(saved);

document.querySelector('#settings').addEventListener('change', () => {
  const settings = { color: elements.color.value };
  for (const { name, selected } of switches) settings[name] = selected;
  withStorage((storage) => storage.setItem(KEY, JSON.stringify(settings)));
  transition(page, () => apply(settings));
});
