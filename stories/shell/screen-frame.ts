import { html, nothing } from 'lit';
import '../../src/elements/nav-app-bar/define.js';
import '../../src/elements/nav-host/define.js';

export const PLACES = {
  aitzgorri: 'Aitzgorri',
  'picos-de-europa': 'Picos de Europa',
  stream: 'Stream',
  'summit-sunset': 'Summit at sunset',
  dandelions: 'Dandelions',
  fig: 'Fig',
};

/** An app bar over a host with these destinations, at the size of a phone unless `width` differs. */
export const screenFrame = ({ width, dir, base = nothing }, start, destinations) =>
  html`<style>
      .screen-frame {
        display: grid;
        grid-template-rows: auto 1fr;
        max-width: 100%;
        height: 560px;
        overflow: clip;
        border-radius: 16px;
        outline: 1px solid var(--md-sys-color-outline-variant);
        background: var(--md-sys-color-surface);
        color: var(--md-sys-color-on-surface);
      }
      .screen-frame p {
        margin: 16px;
      }
      .screen-frame img {
        display: block;
        width: 100%;
        object-fit: cover;
      }
      .screen-frame .photos {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
        gap: 8px;
        padding: 16px;
      }
      .screen-frame .photos img {
        aspect-ratio: 1;
        border-radius: 12px;
      }
    </style>
    <div class="screen-frame" dir=${dir} style="width: ${width}px">
      <nav-app-bar></nav-app-bar>
      <nav-host history="memory" base=${base} start=${start}>${destinations}</nav-host>
    </div>`;

export const photo = ([id, name]) => html`<img src="photos/${id}.jpg" alt=${name} />`;
