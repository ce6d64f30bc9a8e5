// Two screens for a named transition to go between. The lab plays this text, and offers it to copy.
import { block } from '../shared/write-snippet.js';

const PHOTOS = { brushes: 'Brushes', dandelions: 'Dandelions', fig: 'Fig' };

const card = ([name, alt]: [string, string]) =>
  `<a href="#/photo"><img src="photos/${name}.jpg" alt="${alt}" /></a>`;

export const screensMarkup = (transition: string): string =>
  block('nav-host', `transition="${transition}"`, [
    block('nav-destination', 'route="/" label="List"', [
      block('div', 'class="cards"', Object.entries(PHOTOS).map(card)),
    ]),
    block('nav-destination', 'route="/photo" label="Detail"', [
      block('div', 'class="detail"', [
        '<img src="photos/brushes.jpg" alt="Brushes" />',
        '<button data-route="back">Back</button>',
      ]),
    ]),
  ]);

export const SCREENS_CSS = `nav-host { max-width: 400px; height: 300px; }
.cards { display: grid; grid-template-columns: repeat(3, 1fr); gap: 14px; padding: 18% 24px; }
.cards img { display: block; width: 100%; aspect-ratio: 3 / 4; border-radius: 16px; object-fit: cover; }
.detail { aspect-ratio: 4 / 3; background: var(--md-sys-color-primary-container); }
.detail img { display: block; width: 100%; aspect-ratio: 2; object-fit: cover; }
.detail button { margin: 24px; padding: 8px 24px; border: 0; border-radius: 20px; font: inherit;
  background: var(--md-sys-color-primary); color: var(--md-sys-color-on-primary); }`;
