import { html } from 'lit';

export const PLACES = [
  ['picos-de-europa', 'Picos de Europa', 'Limestone peaks above the sea'],
  ['fig', 'Figs', 'The last of September'],
  ['stream', 'The stream', 'Cold all summer'],
  ['brushes', 'Brushes', 'Left out to dry'],
  ['summit-sunset', 'The summit', 'Ten minutes of light'],
  ['dandelions', 'Dandelions', 'Before the wind came'],
] as const;

export const photo = (name: string) => html`<img src="photos/${name}.jpg" alt="" />`;

export const choice = (...options: string[]) => ({ control: 'inline-radio', options });

export const STORY =
  'We set off before it was light, and by the time the path left the beech wood the cloud had sunk into the valley behind us.';

/** A phone's screen, which also holds what is `position: fixed` inside it. */
export const phone = (content: unknown) => html`
  <style>
    .phone {
      box-sizing: border-box;
      width: min(380px, 100%);
      height: 620px;
      border: 1px solid var(--md-sys-color-outline-variant);
      border-radius: 28px;
      overflow: clip;
      contain: strict;
      background: var(--md-sys-color-surface);
      color: var(--md-sys-color-on-surface);

      nav-host {
        height: 100%;
      }
      img {
        display: block;
        width: 100%;
        aspect-ratio: 4 / 3;
        object-fit: cover;
      }
      h2,
      h3,
      p {
        margin: 0;
      }
      h2 {
        font-size: 24px;
        font-weight: 400;
      }
      h3 {
        font-size: 16px;
        font-weight: 500;
      }
      p {
        color: var(--md-sys-color-on-surface-variant);
        font-size: 14px;
        line-height: 20px;
      }
      input,
      textarea {
        border: 0;
        padding: 8px 0;
        outline: none;
        background: none;
        color: inherit;
        font: inherit;
        resize: none;
      }
      .text {
        display: grid;
        gap: 12px;
        align-content: start;
        padding: 16px;
      }
      .grid {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 12px;
        padding: 12px;
      }
      .card {
        border-radius: 12px;
        background: var(--md-sys-color-surface-container-low);
        box-shadow: var(--md-sys-elevation-shadow-1);
      }
      .card img {
        border-radius: 12px;
      }
      .card .text {
        gap: 2px;
        padding: 12px;
      }
      .corner {
        position: fixed;
        inset-inline-end: 16px;
        bottom: 16px;
      }
      .sheet {
        position: fixed;
        inset: auto 16px 16px;
        padding: 24px;
        border-radius: 28px;
        background: var(--md-sys-color-surface-container-high);
        box-shadow: var(--md-sys-elevation-shadow-3);
      }
      .action {
        justify-self: start;
        position: relative;
        border: 0;
        border-radius: 20px;
        padding: 10px 24px;
        background: var(--md-sys-color-secondary-container);
        color: var(--md-sys-color-on-secondary-container);
        font: inherit;
        cursor: pointer;
      }
    }
  </style>
  <div class="phone">${content}</div>
`;

export const summary = ([name, title, line]: (typeof PLACES)[number]) =>
  html`${photo(name)}
    <div class="text">
      <h3>${title}</h3>
      <p>${line}</p>
    </div>`;

export const detail = ([name, title]: (typeof PLACES)[number], action: unknown) =>
  html`${photo(name)}
    <div class="text">
      <h2>${title}</h2>
      <p>${STORY}</p>
      ${action}
    </div>`;
