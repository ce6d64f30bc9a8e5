import { styles } from './styles.js';

/** The page's custom properties that a message's styles read. Its own begin with an underscore. */
const TOKEN = /--(?:md|nav)-[\w-]+/g;

/** What it inherits besides those: its script reads the motion tokens. */
const INHERITED = [
  'color-scheme',
  'direction',
  '--md-sys-motion-duration-medium2',
  '--md-sys-motion-duration-short3',
  '--md-sys-motion-easing-emphasized-decelerate',
  '--md-sys-motion-easing-standard',
];

/** What a message inherits from its `<nav-snackbar>`, although it is drawn somewhere else. */
export interface Theme {
  readonly lang: string;
  readonly properties: readonly (readonly [name: string, value: string])[];
}

/**
 * Reads what `tag` inherits. What is the same for the whole page is left out, so that a message
 * follows a change of theme. A tag that is not on the page inherits nothing.
 */
export function readTheme(tag: Element): Theme {
  const style = getComputedStyle(tag);
  const pageStyle = getComputedStyle(document.body);
  const ownValueOf = (name: string) => {
    const value = style.getPropertyValue(name);
    return value === pageStyle.getPropertyValue(name) ? '' : value;
  };
  const names = new Set([...INHERITED, ...(styles.cssText.match(TOKEN) ?? [])]);
  return {
    lang: tag.closest('[lang]')?.getAttribute('lang') ?? '',
    properties: [...names].map((name) => [name, ownValueOf(name)]),
  };
}

export function applyTheme(element: HTMLElement, { lang, properties }: Theme): void {
  if (lang) element.lang = lang;
  else element.removeAttribute('lang');
  for (const [name, value] of properties) element.style.setProperty(name, value);
}
