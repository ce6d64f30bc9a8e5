import { html } from 'lit';
import '../../src/elements/container-transform/define.js';
import '../../src/elements/nav-app-bar/define.js';
import '../../src/elements/nav-host/define.js';
import { choice, detail, phone, photo, PLACES, summary } from '../signature/phone.js';

const STYLES = html`
  <style>
    .shell {
      display: flex;
      flex-direction: column;
      height: 100%;

      nav-host {
        flex: 1;
        height: auto;
      }
      .thumbnails {
        display: grid;
        grid-template-columns: repeat(3, 1fr);
        gap: 2px;

        img {
          aspect-ratio: 1;
        }
      }
      .viewer {
        img {
          position: absolute;
          inset: 0;
          height: 100%;
          object-fit: contain;
        }
        .action {
          margin: 16px;
        }
      }
      .mini-player {
        margin: 8px;
        border-radius: 16px;
        color: inherit;
        text-decoration: none;

        > div {
          display: grid;
          grid-template-columns: 48px 1fr;
          align-items: center;
          gap: 12px;
          border-radius: 16px;
          padding: 8px;
          background: var(--md-sys-color-primary-container);
        }
        img {
          aspect-ratio: 1;
          border-radius: 8px;
        }
      }
      .player {
        --segue-screen-background: var(--md-sys-color-primary-container);

        .text {
          max-width: min(400px, 60dvh);
          margin: auto;
          padding: 24px;
        }
        img {
          margin-block: 16px;
          aspect-ratio: 1;
          border-radius: 28px;
        }
      }
    }
  </style>
`;

const shell = (destinations: unknown, below?: unknown) =>
  phone(html`
    ${STYLES}
    <div class="shell">
      <nav-app-bar></nav-app-bar>
      <nav-host history="memory">${destinations}</nav-host>
      ${below}
    </div>
  `);

const close = html`<button class="action" data-route="back">Close</button>`;

export default {
  title: 'Navigation/Fullscreen and swipe to dismiss',
  component: 'nav-destination',
  args: { swipeDismiss: true },
};

/** A photo flies out over the bar. Drag it down, with a finger or the mouse, and let go. */
export const PhotoViewer = {
  args: { backdrop: '#000000' },
  argTypes: { backdrop: { control: 'color' } },
  render: ({ swipeDismiss, backdrop }) =>
    shell(html`
      <nav-destination route="/" label="Photos">
        <div class="thumbnails">
          ${PLACES.map(
            ([name, title]) => html`
              <a href="#/photos/${name}">
                <img src="photos/${name}.jpg" alt=${title} data-shared=${name} />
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
        style="--segue-screen-background: ${backdrop}"
      >
        <template>
          <img src="photos/[[name]].jpg" alt="[[name]]" data-shared="[[name]]" />
          <button class="action" data-route="back">Close</button>
        </template>
      </nav-destination>
    `),
};

const ART = html`<img src="photos/music-room.jpg" alt="" data-shared="art" />`;
const NOW_PLAYING = html`
  <div>
    ${ART}
    <div>
      <strong>The music room</strong>
      <p>Field recordings</p>
    </div>
  </div>
`;

/** The mini-player is outside the host. Drag the full player down by its art to put it away. */
export const MiniPlayer = {
  args: { opener: 'container-transform' },
  argTypes: { opener: choice('container-transform', 'link') },
  render: ({ swipeDismiss, opener }) =>
    shell(
      html`
        <nav-destination route="/" label="Library">
          <div class="grid">
            ${PLACES.map(([name]) => html`<div class="card">${photo(name)}</div>`)}
          </div>
        </nav-destination>
        <nav-destination
          class="player"
          route="/player"
          label="Now playing"
          presentation="fullscreen"
          ?swipe-dismiss=${swipeDismiss}
        >
          <div class="text">
            ${close} ${ART}
            <h2>The music room</h2>
            <p>Field recordings</p>
            <input type="range" aria-label="Position" value="30" />
          </div>
        </nav-destination>
      `,
      opener === 'link'
        ? html`<a class="mini-player" href="#/player" data-route="/player">${NOW_PLAYING}</a>`
        : html`<container-transform class="mini-player" route="/player"
            >${NOW_PLAYING}</container-transform
          >`,
    ),
};

/** Open a card, and drag its screen down by the photo. It lands in the card again. */
export const BackIntoACard = {
  args: { presentation: 'screen' },
  argTypes: { presentation: choice('screen', 'dialog', 'fullscreen') },
  render: ({ swipeDismiss, presentation }) =>
    shell(html`
      <nav-destination route="/" label="Places">
        <div class="text"><h2>This year</h2></div>
        <div class="grid">
          ${PLACES.map(
            (place) => html`
              <container-transform class="card" route="/${place[0]}"
                >${summary(place)}</container-transform
              >
            `,
          )}
        </div>
      </nav-destination>
      ${PLACES.map(
        (place) => html`
          <nav-destination
            route="/${place[0]}"
            label=${place[1]}
            presentation=${presentation}
            ?swipe-dismiss=${swipeDismiss}
          >
            ${detail(place, close)}
          </nav-destination>
        `,
      )}
    `),
};
