import { html, LitElement } from 'lit';
import { customElement } from 'lit/decorators.js';
import { navOf } from 'segue-elements';
import { styles } from './styles';

@customElement('rate-sheet')
export class RateSheet extends LitElement {
  static styles = styles;

  private answer(stars: number) {
    navOf(this)!.back({ result: stars });
  }

  render() {
    return html`
      <div class="ratings">
        <h2>Your rating</h2>
        ${['Good', 'Lovely', 'Unforgettable'].map(
          (word, index) => html`<button @click=${() => this.answer(index + 1)}>${word}</button>`,
        )}
      </div>
    `;
  }
}
