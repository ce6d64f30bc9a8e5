import { html } from 'lit';

// prettier-ignore
export const TRANSITIONS = [
  'none', 'fade', 'fade-through', 'slide', 'slide-start', 'slide-end', 'slide-top', 'slide-bottom',
  'scale', 'explode', 'shared-axis-x', 'shared-axis-y', 'shared-axis-z', 'container-transform', 'reveal',
];

export const PLACES = ['aitzgorri', 'dandelions', 'stream', 'fig'].map(
  (name) => html`
    <a class="row" href="#/places/${name}"><img src="photos/${name}.jpg" alt="" />${name}</a>
  `,
);

export const FRAME = html`
  <style>
    .sample {
      width: min(360px, 100%);
      height: 520px;
      border: 1px solid var(--md-sys-color-outline-variant);
      border-radius: var(--md-sys-shape-corner-extra-large);

      > nav-destination,
      > nav-graph > nav-destination {
        padding: 16px;
      }
    }
    :is(.sample, .sample *) > h2 {
      margin: 8px 0 16px;
      font-weight: 400;
      text-transform: capitalize;
    }
    .sample button {
      height: 40px;
      border: 1px solid transparent;
      border-radius: var(--md-sys-shape-corner-full);
      padding-inline: 24px;
      background: var(--md-sys-color-primary);
      color: var(--md-sys-color-on-primary);
      font: inherit;
    }
    .sample .row {
      display: flex;
      align-items: center;
      gap: 16px;
      padding-block: 8px;
      color: inherit;
      text-decoration: none;
      text-transform: capitalize;
    }
    .sample img {
      width: 72px;
      height: 72px;
      border-radius: var(--md-sys-shape-corner-large);
      object-fit: cover;
    }
    .sample .hero {
      width: 100%;
      height: 260px;
    }
  </style>
`;
