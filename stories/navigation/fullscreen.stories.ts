import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { radios } from '../shared/controls.js';
import { closeButton, photo, places, placeTemplate, TITLES } from '../shared/places.js';

export default {
  title: 'Navigation/Fullscreen and swipe to dismiss',
  component: 'nav-destination',
  args: { swipeDismiss: true },
};

/** A photo flies out over the bar. Drag it down, with a finger or the mouse, and let go. */
export const PhotoViewer = {
  args: { backdrop: '#000000' },
  argTypes: { backdrop: { control: 'color', description: 'The colour behind the open photo.' } },
  render: ({ swipeDismiss, backdrop }) => html`
    <nav-app-bar></nav-app-bar>
    <nav-host>
      <nav-destination route="/" label="Photos">
        <div class="grid">
          ${places(4).map(
            (name) => html`
              <a href="#/photos/${name}">
                <img src="photos/${name}.jpg" alt=${TITLES[name]} data-shared=${name} />
              </a>
            `,
          )}
        </div>
      </nav-destination>
      <nav-destination
        class="viewer"
        route="/photos/:name"
        label="Photo"
        presentation="fullscreen"
        ?swipe-dismiss=${swipeDismiss}
      >
        <template>
          <img src="photos/[[name]].jpg" alt="[[name]]" data-shared="[[name]]" />
          ${closeButton}
        </template>
      </nav-destination>
    </nav-host>
    <style>
      .viewer {
        --segue-screen-background: ${backdrop};
      }
      .viewer img {
        position: absolute;
        inset: 0;
        height: 100%;
        object-fit: contain;
      }
      .viewer button {
        position: relative;
        margin: 16px;
      }
    </style>
  `,
};

const art = html`<img src="photos/music-room.jpg" alt="" data-shared="art" />`;

const OPENERS = {
  'container-transform': html`
    <container-transform class="card" route="/player">
      <div class="row">${art} The music room</div>
    </container-transform>
  `,
  link: html`<a class="card row" href="#/player" data-route="/player">${art} The music room</a>`,
};

/** The mini-player is outside the host. Drag the full player down by its art to put it away. */
export const MiniPlayer = {
  args: { opener: 'container-transform' },
  argTypes: {
    opener: { ...radios(...Object.keys(OPENERS)), description: 'What the mini-player is made of.' },
  },
  render: ({ swipeDismiss, opener }) => html`
    <nav-app-bar></nav-app-bar>
    <nav-host>
      <nav-destination route="/" label="Library">
        <div class="grid">${places(4).map(photo)}</div>
      </nav-destination>
      <nav-destination
        class="player"
        route="/player"
        label="Now playing"
        presentation="fullscreen"
        ?swipe-dismiss=${swipeDismiss}
      >
        ${art}
        <h2>The music room</h2>
        ${closeButton}
      </nav-destination>
    </nav-host>
    ${OPENERS[opener]}
    <style>
      .player {
        --segue-screen-background: var(--md-sys-color-primary-container);
        --segue-overlay-padding: 32px;
      }
      .player img {
        height: 320px;
        border-radius: 28px;
      }
    </style>
  `,
};

/** Open a card, and drag its screen down by the photo. It lands in the card again. */
export const BackIntoACard = {
  name: 'Back into a card',
  args: { presentation: 'screen' },
  argTypes: { presentation: radios('screen', 'dialog', 'fullscreen') },
  render: ({ swipeDismiss, presentation }) => html`
    <nav-host>
      <nav-destination route="/" label="Places">
        <div class="grid">
          ${places(4).map(
            (name) =>
              html`<container-transform route="/places/${name}"
                >${photo(name)}</container-transform
              >`,
          )}
        </div>
      </nav-destination>
      <nav-destination
        route="/places/:name"
        label="[[name]]"
        presentation=${unlessDefault(presentation, 'screen')}
        ?swipe-dismiss=${swipeDismiss}
      >
        ${placeTemplate(closeButton)}
      </nav-destination>
    </nav-host>
    <style>
      container-transform {
        border-radius: 12px;
      }
    </style>
  `,
};
