import { html, unlessDefault } from '../../.storybook/examples/snippet.js';
import { buttons, motionScript, optionsCode } from '../motion/stage.js';
import { milliseconds, radios } from '../shared/controls.js';
import { backButton, hero, photo, places, placeTemplate, TITLES } from '../shared/places.js';

export default {
  title: 'Motion/<container-transform>',
  component: 'container-transform',
  args: { path: 'linear', fadeMode: 'in', fitMode: 'auto', debug: false },
  argTypes: {
    path: radios('linear', 'arc', 'material-arc'),
    fadeMode: radios('in', 'out', 'cross', 'through'),
    fitMode: radios('auto', 'width', 'height'),
    duration: milliseconds,
    scrimColor: { control: 'color' },
    containerColor: { control: 'color' },
  },
};

const tag = (args, { route = '', className = '' }, content: unknown) => html`
  <container-transform
    class=${className}
    route=${route}
    path=${unlessDefault(args.path, 'linear')}
    fade-mode=${unlessDefault(args.fadeMode, 'in')}
    fit-mode=${unlessDefault(args.fitMode, 'auto')}
    duration=${args.duration}
    scrim-color=${args.scrimColor}
    container-color=${args.containerColor}
    ?close-on-back=${args.closeOnBack}
    ?debug=${args.debug}
  >
    ${content}
  </container-transform>
`;

const closeButton = html`<button class="close">Close</button>`;

const closeScript = html`
  <script type="module">
    for (const button of document.querySelectorAll('.close')) {
      button.addEventListener('click', () => button.closest('container-transform').hide());
    }
  </script>
`;

const summary = (name: string) =>
  html`<img src="photos/${name}.jpg" alt="" />
    <p>${TITLES[name]}</p>`;

const row = (name: string) =>
  html`<div class="row"><img src="photos/${name}.jpg" alt="" />${TITLES[name]}</div>`;

/** The closed and the open content of a card that opens in place. */
const panelCard = (name: string, button: unknown) => html`
  <div class="card">${row(name)}</div>
  <div slot="open" class="card">
    ${hero(name)}
    <div class="text">
      <h2>${TITLES[name]}</h2>
      ${button}
    </div>
  </div>
`;

const placeScreen = html`
  <nav-destination route="/places/:name" label="[[name]]">${placeTemplate()}</nav-destination>
`;

/** With `route`, a card is a link that grows into its screen. So is a FAB. */
export const CardToScreen = {
  render: (args) => html`
    <nav-host>
      <nav-destination route="/" label="Places">
        <div class="grid">
          ${places(4).map((name) => tag(args, { route: `/places/${name}` }, summary(name)))}
        </div>
        <fab-morph class="corner" route="/places/brushes" from="photo" label="Latest"></fab-morph>
      </nav-destination>
      ${placeScreen}
    </nav-host>
    <style>
      container-transform {
        border-radius: 12px;
        background: var(--md-sys-color-surface-container);
      }
      container-transform p {
        margin: 12px;
      }
    </style>
  `,
};

/** With no `route`, a card follows the plain link inside it, which also works without script. */
export const CardWithLink = {
  name: 'Card with a link',
  render: (args) => html`
    <nav-host>
      <nav-destination route="/" label="Places">
        ${places(3).map((name) =>
          tag(
            args,
            { className: 'card text' },
            html`<h2><a href="#/places/${name}">${TITLES[name]}</a></h2>
              Press anywhere on this card.`,
          ),
        )}
        <fab-morph class="corner" from="photo" extended
          ><a href="#/places/fig">Latest</a></fab-morph
        >
      </nav-destination>
      ${placeScreen}
    </nav-host>
  `,
};

/** A card with a child in the `open` slot opens in place, and pushes what follows it down. */
export const CardToPanel = {
  render: (args) =>
    html`${places(2).map((name) => tag(args, {}, panelCard(name, closeButton)))} ${closeScript}`,
};

/** With `close-on-back`, the open card is a step of its screen, so Back closes it. */
export const CloseOnBack = {
  name: 'Close on Back',
  render: (args) => html`
    <nav-host>
      <nav-destination route="/" label="Places">
        ${tag({ ...args, closeOnBack: true }, {}, panelCard('stream', backButton))}
      </nav-destination>
    </nav-host>
  `,
};

export const FabToSheet = {
  name: 'FAB to sheet',
  args: { path: 'material-arc', scrimColor: '#00000052' },
  render: (args) => html`
    <div class="card">${hero('fig')}</div>
    ${tag(
      args,
      { className: 'corner' },
      html`<fab-morph from="share" label="Share"></fab-morph>
        <div slot="open" class="sheet text">
          <h2>Share</h2>
          <p>Anyone with the link can see this photo.</p>
          ${closeButton}
        </div>`,
    )}
    ${closeScript}
    <style>
      .sheet {
        position: fixed;
        inset: auto 16px 16px;
        border-radius: 28px;
        background: var(--md-sys-color-surface-container-high);
        box-shadow: var(--md-sys-elevation-shadow-3);
      }
    </style>
  `,
};

export const SearchBarToPage = {
  args: { fadeMode: 'through' },
  render: (args) => html`
    ${tag(
      args,
      {},
      html`<div class="search-bar">Search places</div>
        <div slot="open" class="search-page">
          <input aria-label="Search places" placeholder="Search places" />
          ${closeButton}
        </div>`,
    )}
    <div class="grid">${places(4).map(photo)}</div>
    ${closeScript}
    <style>
      .search-bar,
      .search-page {
        padding: 16px 24px;
        background: var(--md-sys-color-surface-container-high);
      }
      .search-bar {
        margin: 16px 16px 0;
        border-radius: 28px;
      }
      .search-page {
        position: fixed;
        inset: 0;
      }
      input {
        margin-inline-end: 8px;
        padding: 8px;
        border: 0;
        background: none;
        font: inherit;
      }
    </style>
  `,
};

const PATH_CALLS = { arc: 'arc()', 'material-arc': 'materialArc()' };

/** The effect also works without the tag, between any two elements. */
export const ContainerTransform = {
  name: 'The effect',
  parameters: { frame: 'stage' },
  render: ({ path, ...options }) => html`
    ${buttons('Transform')}
    <div class="stage">
      <section class="small">${photo('brushes')}</section>
      <section class="page" hidden>
        <h2>Brushes</h2>
        ${hero('brushes')}
      </section>
    </div>
    ${motionScript(`
      const stage = document.querySelector('.stage');
      const options = ${optionsCode({ ...options, path: PATH_CALLS[path] })};

      document.querySelector('#transform').addEventListener('click', () => {
        const from = stage.querySelector('section:not([hidden])');
        const to = stage.querySelector('section[hidden]');
        const swap = () => {
          from.hidden = true;
          to.hidden = false;
        };
        transition(stage, swap, containerTransform({ from, to, ...options }));
      });
    `)}
    <style>
      .small {
        position: absolute;
        inset-block-end: 12px;
        inset-inline-end: 12px;
        width: 140px;
        border-radius: 16px;
      }
    </style>
  `,
};
