import { html, nothing } from 'lit';
import '../../src/elements/container-transform/define.js';
import '../../src/elements/fab-morph/define.js';
import '../../src/elements/nav-host/define.js';
import { containerTransform, materialArc, transition } from '../../src/motion/index.js';
import { choice, detail, phone, PLACES, summary } from './phone.js';

const tag = (args, { route = undefined, className = '' }, content) =>
  html`<container-transform
    class=${className}
    route=${route ?? nothing}
    path=${args.path}
    fade-mode=${args.fadeMode}
    fit-mode=${args.fitMode}
    duration=${args.duration ?? nothing}
    scrim-color=${args.scrimColor || nothing}
    container-color=${args.containerColor || nothing}
    ?close-on-back=${args.closeOnBack}
    ?debug=${args.debug}
    >${content}</container-transform
  >`;

const close = ({ target }) => target.closest('container-transform').hide();
const closer = html`<button class="action" @click=${close}>Close</button>`;
const back = html`<button class="action" data-route="back">Back</button>`;

export default {
  title: 'Motion/<container-transform>',
  component: 'container-transform',
  args: { path: 'linear', fadeMode: 'in', fitMode: 'auto', debug: false },
  argTypes: {
    path: choice('linear', 'arc', 'material-arc'),
    fadeMode: choice('in', 'out', 'cross', 'through'),
    fitMode: choice('auto', 'width', 'height'),
    duration: { control: { type: 'number', min: 0, step: 100 } },
    scrimColor: { control: 'color' },
    containerColor: { control: 'color' },
  },
};

/** With `route` each card is a link. So is the FAB. */
export const CardToScreen = {
  render: (args) =>
    phone(
      html`<nav-host history="memory">
        <nav-destination route="/" label="Places">
          <div class="grid">
            ${PLACES.map((place) => tag(args, { route: `/${place[0]}`, className: 'card' }, summary(place)))}
          </div>
          <fab-morph class="corner" route="/new" from="edit" label="New place"></fab-morph>
        </nav-destination>
        ${PLACES.map((place) => html`<nav-destination route="/${place[0]}" label=${place[1]}>${detail(place, back)}</nav-destination>`)}
        <nav-destination route="/new" label="New place">
          <div class="text">
            <h2>New place</h2>
            <input aria-label="Name" placeholder="Name" />${back}
          </div>
        </nav-destination>
      </nav-host>`,
    ),
};

/** With no `route`, a card follows the plain link in its heading, which also works without script. */
export const CardWithLink = {
  name: 'Card with a link',
  render: (args) =>
    phone(
      html`<nav-host history="memory">
        <nav-destination route="/" label="Places">
          <div class="text">
            ${PLACES.slice(0, 4).map(([id, title, text]) =>
              tag(
                args,
                { className: 'card' },
                html`<div class="text">
                  <h3><a href="#/${id}">${title}</a></h3>
                  <p>${text}</p>
                </div>`,
              ),
            )}
          </div>
          <fab-morph class="corner" from="photo" extended
            ><a href="#/${PLACES[0][0]}">Latest</a></fab-morph
          >
        </nav-destination>
        ${PLACES.map((place) => html`<nav-destination route="/${place[0]}" label=${place[1]}>${detail(place, back)}</nav-destination>`)}
      </nav-host>`,
    ),
};

/** A panel in the flow pushes what follows it down. */
export const CardToPanel = {
  render: (args) =>
    phone(
      html`<div class="text">
        ${PLACES.slice(0, 3).map((place) =>
          tag(
            args,
            {},
            html`<div class="card">
                <div class="text">
                  <h3>${place[1]}</h3>
                  <p>${place[2]}</p>
                </div>
              </div>
              <div slot="open" class="card">${detail(place, closer)}</div>`,
          ),
        )}
      </div>`,
    ),
};

/** The open card is a step of the screen, so Back shrinks it. */
export const CloseOnBack = {
  name: 'Close on Back',
  args: { closeOnBack: true },
  render: (args) =>
    phone(
      html`<nav-host history="memory">
        <nav-destination route="/" label="Places">
          <div class="text">
            ${tag(
              args,
              {},
              html`<div class="card">${summary(PLACES[0])}</div>
                <div slot="open" class="card">${detail(PLACES[0], back)}</div>`,
            )}
          </div>
        </nav-destination>
      </nav-host>`,
    ),
};

export const FabToSheet = {
  args: { path: 'material-arc', scrimColor: '#00000052' },
  render: (args) =>
    phone([
      detail(PLACES[1], nothing),
      tag(
        args,
        { className: 'corner' },
        html`<fab-morph from="share" label="Share"></fab-morph>
          <div slot="open" class="sheet text">
            <h2>Share</h2>
            <p>Anyone with the link can see these photos.</p>
            ${closer}
          </div>`,
      ),
    ]),
};

export const SearchBarToPage = {
  args: { fadeMode: 'through', containerColor: 'var(--md-sys-color-surface-container-high)' },
  render: (args) =>
    phone(
      html`<div class="text">
        ${tag(
          args,
          {},
          html`<div
              style="padding: 16px 24px; border-radius: 28px; background: var(--md-sys-color-surface-container-high)"
            >
              Search places
            </div>
            <div
              slot="open"
              class="text"
              style="position: fixed; inset: 0; padding: 24px; background: var(--md-sys-color-surface-container-high)"
            >
              <input aria-label="Search places" placeholder="Search places" />
              ${PLACES.map(([, title]) => html`<p>${title}</p>`)}${closer}
            </div>`,
        )}
        <div class="card">${summary(PLACES[0])}</div>
      </div>`,
    ),
};

/** The effect by itself: `transition(root, update, containerTransform({ from, to }))`. */
export const ContainerTransform = {
  name: 'The effect',
  render({ path, fadeMode, fitMode, duration, scrimColor, containerColor, debug }) {
    function swap({ target }) {
      const root = target.closest('.phone');
      const [from, to] = [':not([hidden])', '[hidden]'].map((state) =>
        root.querySelector(`section${state}`),
      );
      const options = { from, to, fadeMode, fitMode, duration, scrimColor, containerColor, debug };
      const effect = containerTransform({
        ...options,
        path: path === 'linear' ? undefined : materialArc(),
      });
      transition(root, () => ([from.hidden, to.hidden] = [true, false]), effect);
    }
    return phone(
      html`<section
          class="card"
          style="position: absolute; right: 16px; bottom: 16px; width: 160px"
        >
          ${summary(PLACES[3])}
        </section>
        <section class="card" style="margin: 16px" hidden>${detail(PLACES[3], nothing)}</section>
        <button class="action" style="position: absolute; left: 16px; bottom: 16px" @click=${swap}>
          Transform
        </button>`,
    );
  },
};
