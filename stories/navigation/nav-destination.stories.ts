import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { frameWidth, radios, select } from '../shared/controls.js';
import { closeButton, placeList, places, placeTemplate, TITLES } from '../shared/places.js';

export default { title: 'Navigation/<nav-destination>', component: 'nav-destination' };

const app = ({ presentation, snapPoints = '' }) => html`
  <nav-host>
    ${placeList()}
    <nav-destination
      route="/places/:name"
      parent="/"
      label="[[name]]"
      presentation=${unlessDefault(presentation, 'screen')}
      snap-points=${snapPoints}
      style=${['dialog', 'sheet'].includes(presentation) && '--segue-overlay-padding: 0'}
    >
      ${placeTemplate(closeButton)}
    </nav-destination>
  </nav-host>
`;

const presentedAs = (presentation: string) => ({
  args: { presentation },
  argTypes: { presentation: radios('screen', 'dialog', 'sheet', 'fullscreen') },
  render: app,
});

/** Open a place. `presentation` decides whether it replaces the list or appears above it. */
export const Screen = presentedAs('screen');

/** Escape, Back and a press on the scrim all close a dialog. */
export const Dialog = presentedAs('dialog');

/** Drag the handle between the snap points, or down to dismiss the sheet. */
export const Sheet = {
  args: { snapPoints: '45% 90%' },
  argTypes: { snapPoints: select('45% 90%', '25% 50% 90%', '80%') },
  render: ({ snapPoints }) => app({ presentation: 'sheet', snapPoints }),
};

/** A photo flies into the dialog or sheet and back. The Close button that lies on it flies along. */
export const SharedPhoto = {
  args: { presentation: 'dialog' },
  argTypes: { presentation: radios('dialog', 'sheet') },
  render: ({ presentation }) => html`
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
      <nav-destination route="/photos/:name" label="[[name]]" presentation=${presentation}>
        <template>
          <div class="photo">
            <img src="photos/[[name]].jpg" alt="[[name]]" height="260" data-shared="[[name]]" />
            ${closeButton}
          </div>
        </template>
      </nav-destination>
    </nav-host>
    <style>
      .photo {
        position: relative;
      }
      .photo img {
        border-radius: 12px;
      }
      .photo button {
        position: absolute;
        inset-block-start: 12px;
        inset-inline-end: 12px;
      }
    </style>
  `,
};

/** A detail sits beside its list when the host is 840px wide or more. */
export const TwoPanes = {
  parameters: { openAt: '/places/stream' },
  args: { width: 900 },
  argTypes: { width: frameWidth },
  render: () => app({ presentation: 'detail' }),
};
