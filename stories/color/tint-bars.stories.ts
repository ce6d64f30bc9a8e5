import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import '../../src/elements/nav-app-bar/define.js';
import '../../src/elements/nav-bar/define.js';
import '../../src/elements/nav-host/define.js';
import '../../src/elements/palette-scope/define.js';
import { PHOTOS, photoUrl } from './showcase.js';

const styles = html`<style>
  .album {
    display: grid;
    grid-template-rows: auto 1fr auto;
    max-width: 100%;
    height: 600px;
    overflow: clip;
    border-radius: 16px;
    outline: 1px solid var(--md-sys-color-outline-variant);
  }
  .album img {
    display: block;
    width: 100%;
    aspect-ratio: 3 / 2;
    object-fit: cover;
  }
  .album p {
    margin: 16px;
    color: var(--md-sys-color-on-surface);
  }
  .album .photos {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    padding: 8px 16px 16px;
  }
  .album a {
    display: block;
    overflow: clip;
    border-radius: 12px;
    background: var(--md-sys-color-primary-container);
    color: var(--md-sys-color-on-primary-container);
    text-decoration: none;
  }
  .album a span {
    display: block;
    padding: 8px 12px;
  }
</style>`;

const card = ([photo, title]) =>
  html`<palette-scope>
    <a href="/photos/${photo}"><img src=${photoUrl(photo)} alt="" /><span>${title}</span></a>
  </palette-scope>`;

const screen = ([photo, title], { tintBars, scheme, screenTheme }) =>
  html`<nav-destination
    route="/photos/${photo}"
    parent="/photos"
    label=${title}
    presentation="detail"
    data-theme=${screenTheme === 'inherited' ? nothing : screenTheme}
  >
    <palette-scope ?tint-bars=${tintBars} scheme=${scheme === 'default' ? nothing : scheme}>
      <img src=${photoUrl(photo)} alt="" />
      <p>Swipe back from the edge, and the bars follow the pointer.</p>
    </palette-scope>
  </nav-destination>`;

function album(args) {
  const photos = Object.entries(PHOTOS);
  const app = html`<div class="album" style="width: ${args.width}px">
    <nav-app-bar></nav-app-bar>
    <nav-host history="memory" start=${args.start} transition="slide" swipe-back>
      <nav-graph tab route="/photos" label="Photos" icon="photo">
        <nav-destination route="/photos" label="Photos">
          <div class="photos">${photos.map(card)}</div>
        </nav-destination>
        ${photos.map((photo) => screen(photo, args))}
      </nav-graph>
      <nav-graph tab route="/search" label="Search" icon="search">
        <nav-destination route="/search" label="Search"
          ><p>This tab has no tint.</p></nav-destination
        >
      </nav-graph>
    </nav-host>
    <nav-bar></nav-bar>
  </div>`;
  return html`${styles}${keyed(args.start, app)}`;
}

export default {
  title: 'Colour/Tinted bars',
  component: 'palette-scope',
  render: album,
  args: {
    tintBars: true,
    scheme: 'default',
    screenTheme: 'inherited',
    width: 390,
    start: '/photos',
  },
  argTypes: {
    scheme: { control: 'inline-radio', options: ['default', 'vibrant', 'expressive', 'fidelity'] },
    screenTheme: { control: 'inline-radio', options: ['inherited', 'light', 'dark'] },
    width: { control: { type: 'range', min: 320, max: 1100, step: 10 } },
    start: { control: 'inline-radio', options: ['/photos', '/photos/fig'] },
  },
};

/** Open a photo. Both bars take its colours with the transition. */
export const Album = {};

/** The rail and the list take the colours of the detail beside them. */
export const TwoPanes = { args: { width: 1000, start: '/photos/fig' } };

/** Between a light screen and a dark one, the text of the bars stays legible all the way. */
export const DarkScreen = { args: { screenTheme: 'dark' } };
