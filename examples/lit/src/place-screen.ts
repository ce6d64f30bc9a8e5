import { html, LitElement } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { navOf, type ArgsOf, type Entry } from 'segue-elements';
import { placeOf, type placeRoute } from './places';
import { styles } from './styles';

@customElement('place-screen')
export class PlaceScreen extends LitElement {
  static styles = styles;

  /** The host makes one of these elements for each entry, and sets this. */
  @property({ attribute: false }) entry!: Entry<ArgsOf<typeof placeRoute>>;

  @state() private stars = 0;

  private async rate() {
    const answer = await navOf(this)!.navigateForResult<number>('/rate');
    if (answer.ok) this.stars = answer.value;
  }

  render() {
    const place = placeOf(this.entry.args.id);
    return html`
      <palette-scope class="place">
        <img src=${place.photo} alt="" data-shared="photo-${place.id}" />
        <article>
          <h2>${place.title}</h2>
          <p>${place.text}</p>
          <button @click=${this.rate}>Rate</button>
          <output>${'★'.repeat(this.stars)}</output>
        </article>
      </palette-scope>
    `;
  }
}
