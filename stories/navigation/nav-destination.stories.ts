import { html } from 'lit';
import '../../src/elements/nav-host/define.js';
import { FRAME, PLACES } from './sample-app.js';

export default {
  title: 'Navigation/<nav-destination>',
  component: 'nav-destination',
  argTypes: {
    presentation: {
      control: 'inline-radio',
      options: ['screen', 'dialog', 'sheet', 'fullscreen', 'detail'],
    },
  },
  render: ({ presentation, snapPoints = '' }) => html`
    ${FRAME}
    <nav-host
      class="sample"
      history="memory"
      style=${presentation === 'detail' ? 'width: 100%' : ''}
    >
      <nav-destination route="/" label="Places">
        <h2>Places</h2>
        ${PLACES}
      </nav-destination>
      <nav-destination
        route="/places/:name"
        label="[[name]]"
        presentation=${presentation}
        snap-points=${snapPoints}
      >
        <template>
          <img class="hero" src="photos/[[name]].jpg" alt="" />
          <h2>[[name]]</h2>
          <button data-route="back">Close</button>
        </template>
      </nav-destination>
    </nav-host>
  `,
};

export const Screen = { args: { presentation: 'screen' } };

export const Dialog = { args: { presentation: 'dialog' } };

/** Drag the handle between the snap points, or down to dismiss. */
export const Sheet = { args: { presentation: 'sheet', snapPoints: '45% 90%' } };

const PHOTOS = ['aitzgorri', 'dandelions', 'stream', 'fig', 'summit-sunset', 'picos-de-europa'];

/** A photo flies into the dialog or sheet and back. The Close button that lies on it flies along. */
export const SharedPhoto = {
  args: { presentation: 'dialog' },
  argTypes: { presentation: { control: 'inline-radio', options: ['dialog', 'sheet'] } },
  render: ({ presentation }) => html`
    ${FRAME}
    <style>
      .sample .gallery {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 8px;

        img {
          display: block;
          width: 100%;
          height: 132px;
        }
      }
      .sample .photo {
        position: relative;
        min-width: min(512px, 100vw - 96px);

        img {
          display: block;
        }
        button {
          position: absolute;
          inset-block-start: 12px;
          inset-inline-end: 12px;
        }
      }
    </style>
    <nav-host class="sample" history="memory">
      <nav-destination route="/" label="Photos">
        <h2>Photos</h2>
        <div class="gallery">
          ${PHOTOS.map(
            (name) => html`
              <a href="#/photos/${name}">
                <img src="photos/${name}.jpg" alt=${name} data-shared=${name} />
              </a>
            `,
          )}
        </div>
      </nav-destination>
      <nav-destination route="/photos/:name" label="[[name]]" presentation=${presentation}>
        <template>
          <div class="photo">
            <img class="hero" src="photos/[[name]].jpg" alt="[[name]]" data-shared="[[name]]" />
            <button data-route="back">Close</button>
          </div>
        </template>
      </nav-destination>
    </nav-host>
  `,
};

/** The detail sits beside the list when the host is 840px wide or more. */
export const TwoPanes = {
  args: { presentation: 'detail' },
  async play({ canvasElement }) {
    const host = canvasElement.querySelector('nav-host');
    await host.settled;
    await host.nav.navigate('/places/stream', { transition: 'none' });
    await host.settled;
  },
};
