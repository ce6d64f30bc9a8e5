import { css, html, LitElement } from 'lit';
import { copyText } from './copy-text.js';

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;

/** Any CSS colour as `#rrggbb`. The theme's colours compute to `oklch()`, which a canvas converts. */
function toHex(color: string): string {
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const channels = [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Shows the colour that a CSS variable has here, with its hex value. A press copies the value. */
class ColorSwatch extends LitElement {
  static properties = { variable: { reflect: true }, hex: { state: true } };
  static styles = css`
    :host {
      display: grid;
      position: relative;
    }
    button {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-content: center;
      column-gap: 10px;
      padding: 6px;
      border: 0;
      border-radius: var(--md-sys-shape-corner-medium);
      background: none;
      color: var(--md-sys-color-on-surface);
      font: 0.8125rem / 1.35 var(--md-ref-typeface-plain);
      text-align: start;
      cursor: copy;
    }
    button:hover {
      background: var(--md-sys-color-surface-container-highest);
    }
    .color {
      grid-row: span 2;
      align-self: center;
      width: 40px;
      height: 40px;
      border-radius: var(--md-sys-shape-corner-small);
      box-shadow: inset 0 0 0 1px #8884;
      forced-color-adjust: none;
      /* The end of this transition is the only sign that the variable has changed. */
      transition: background-color 1ms;
    }
    code {
      justify-self: start;
      color: var(--md-sys-color-on-surface-variant);
      font-family: ui-monospace, Menlo, Consolas, monospace;
    }
    output {
      position: absolute;
      inset: auto auto 4px 52px;
      pointer-events: none;
    }
    output:not(:empty) {
      padding: 2px 12px;
      border-radius: 6px;
      background: var(--md-sys-color-inverse-surface);
      color: var(--md-sys-color-inverse-on-surface);
      font: 0.8125rem / 1.35 var(--md-ref-typeface-plain);
    }
  `;

  declare variable: string;
  declare hex: string;

  /** An element that is not rendered has no transitions, so the colour is read when it gets a size. */
  #resizes = new ResizeObserver(() => this.#read());

  connectedCallback() {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  #read() {
    this.hex = toHex(getComputedStyle(this.renderRoot.querySelector('.color')!).backgroundColor);
  }

  #copy() {
    copyText(this.hex, this.renderRoot.querySelector('output')!);
  }

  render() {
    return html`<button title="Copy the hex value" @click=${this.#copy}>
        <span
          class="color"
          style="background-color: var(${this.variable})"
          @transitionend=${this.#read}
        ></span>
        <span><slot></slot></span>
        <code dir="ltr">${this.hex}</code>
      </button>
      <output></output>`;
  }
}

if (!customElements.get('color-swatch')) customElements.define('color-swatch', ColorSwatch);
