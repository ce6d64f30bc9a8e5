import { html, nothing } from 'lit';
import '../../src/elements/nav-app-bar/define.js';
import '../../src/elements/nav-bar/define.js';
import '../../src/elements/nav-host/define.js';

const PLACES = {
  aitzgorri: 'Aitzgorri',
  'picos-de-europa': 'Picos de Europa',
  stream: 'Stream',
  'summit-sunset': 'Summit at sunset',
  dandelions: 'Dandelions',
  fig: 'Fig',
  brushes: 'Brushes',
  'music-room': 'Music room',
};

const styles = html`<style>
  .journal {
    display: grid;
    grid-template-rows: auto 1fr auto;
    max-width: 100%;
    height: 560px;
    overflow: clip;
    border-radius: 16px;
    outline: 1px solid var(--md-sys-color-outline-variant);
    background: var(--md-sys-color-surface);
    color: var(--md-sys-color-on-surface);
  }
  .journal p {
    margin: 16px;
  }
  .journal img {
    display: block;
    width: 100%;
    object-fit: cover;
  }
  .journal .logo {
    width: 32px;
    height: 32px;
    border-radius: 50%;
  }
  .journal .long {
    height: 560px;
  }
  .journal .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
    gap: 16px;
    padding: 8px 16px 16px;
  }
  .journal .cards a {
    color: inherit;
    text-decoration: none;
  }
  .journal .cards img {
    margin-bottom: 8px;
    aspect-ratio: 1;
    border-radius: 12px;
  }
</style>`;

/** A small app for the bars to stand in. `actions` go on its first screen. */
export function journal({
  width = 390,
  layout = 'auto',
  badge = '3',
  dir = 'ltr',
  start = '/places',
  actions = nothing,
  listBar = 'shown',
  placeBar = 'shown',
  subtitle = '',
  hideOnScroll = [],
  logo = false,
  twoPanes = false,
}) {
  const places = Object.entries(PLACES);
  return html`${styles}
    <div class="journal" dir=${dir} style="width: ${width}px">
      <nav-app-bar>
        ${logo ? html`<img slot="start" class="logo" src="photos/fig.jpg" alt="Journal" />` : nothing}
      </nav-app-bar>
      <nav-host history="memory" swipe-back start=${start}>
        <nav-graph tab route="/places" label="Places" icon="photo">
          <nav-destination
            route="/places"
            label="Places"
            app-bar=${listBar}
            subtitle=${subtitle}
            hide-on-scroll=${hideOnScroll.join(' ') || nothing}
          >
            ${actions}
            <div class="cards">
              ${places.map(
                ([id, name]) =>
                  html`<a href="/places/${id}"><img src="photos/${id}.jpg" alt="" />${name}</a>`,
              )}
            </div>
          </nav-destination>
          <nav-destination
            route="/places/:id"
            app-bar=${placeBar}
            presentation=${twoPanes ? 'detail' : 'screen'}
            .label=${({ args }) => PLACES[args.id]}
          >
            <template>
              <nav-action icon="play" label="Show full screen" route="/photos/[[id]]"></nav-action>
              <nav-action icon="edit" label="Edit" route="/edit"></nav-action>
              <img src="photos/[[id]].jpg" alt="" height="280" />
              <p class="long">The bar stays. Its title and actions belong to this screen.</p>
            </template>
          </nav-destination>
        </nav-graph>
        <nav-graph tab route="/search" label="Search" icon="search" badge="">
          <nav-destination route="/search" label="Search">
            <p>
              <label>Each tab keeps what is typed <input /></label>
            </p>
          </nav-destination>
        </nav-graph>
        <nav-graph tab route="/favourites" label="Favourites" icon="favorite" badge=${badge}>
          <nav-destination route="/favourites" label="Favourites">
            <p>Select the current tab again to return to its first screen.</p>
          </nav-destination>
        </nav-graph>
        <nav-destination route="/photos/:id" label="Photo" app-bar="hidden" nav-bar="hidden">
          <template>
            <img src="photos/[[id]].jpg" alt="" height="400" />
            <p><button data-route="back">Close</button></p>
          </template>
        </nav-destination>
        <nav-destination route="/edit" label="Edit note">
          <nav-action place="start" icon="close" label="Discard" route="back"></nav-action>
          <nav-action label="Save" route="back" show="always"></nav-action>
          <p>Here an action stands in for Up.</p>
        </nav-destination>
      </nav-host>
      <nav-bar layout=${layout}></nav-bar>
    </div>`;
}

export const sizeControls = {
  width: { control: { type: 'range', min: 320, max: 960, step: 10 } },
  dir: { control: 'inline-radio', options: ['ltr', 'rtl'] },
};
