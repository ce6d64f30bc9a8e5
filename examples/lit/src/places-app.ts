import 'segue-elements';
import { html, LitElement } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import {
  sharedAxis,
  themeSheet,
  type ArgsOf,
  type Entry,
  type NavigationEvent,
} from 'segue-elements';
import './place-screen';
import { placeOf, placeRoute, places } from './places';
import './rate-sheet';
import { styles } from './styles';

document.adoptedStyleSheets = [themeSheet()];

const transition = sharedAxis({ axis: 'z' });
const placeLabel = ({ args }: Entry<ArgsOf<typeof placeRoute>>) => placeOf(args.id).title;

@customElement('places-app')
export class PlacesApp extends LitElement {
  static styles = styles;

  @state() private unseen = places;

  private markSeen({ to }: NavigationEvent) {
    this.unseen = this.unseen.filter(({ id }) => id !== to.args.id);
  }

  render() {
    return html`
      <div class="app">
        <nav-app-bar></nav-app-bar>
        <nav-host role="main" .transition=${transition} @navchange=${this.markSeen}>
          <nav-graph
            tab
            route="/places"
            start="/"
            label="Places"
            icon="photo"
            .badge=${this.unseen.length || null}
          >
            <nav-destination route="/" label="Places">
              <div class="cards">
                ${places.map(
                  ({ id, title, photo }) => html`
                    <container-transform class="card" route=${placeRoute.href({ id })}>
                      <img src=${photo} alt="" />
                      <span>${title}</span>
                    </container-transform>
                  `,
                )}
              </div>
            </nav-destination>
          </nav-graph>

          <nav-graph tab route="/credits" label="Credits" icon="info">
            <nav-destination route="/credits" label="Credits">
              <div class="credits">
                ${places.map(
                  ({ id, title, photo, credit }) => html`
                    <a href="#${placeRoute.href({ id })}">
                      <img src=${photo} alt="" data-shared="photo-${id}" />
                      <span>${title}</span>
                      <small>${credit}</small>
                    </a>
                  `,
                )}
              </div>
            </nav-destination>
          </nav-graph>

          <nav-destination
            .route=${placeRoute}
            .label=${placeLabel}
            component="place-screen"
          ></nav-destination>
          <nav-destination
            route="/rate"
            label="Your rating"
            presentation="sheet"
            component="rate-sheet"
          ></nav-destination>
        </nav-host>
        <nav-bar></nav-bar>
      </div>
    `;
  }
}
