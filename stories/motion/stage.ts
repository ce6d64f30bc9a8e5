import { html, type TemplateResult } from 'lit';

export const PHOTOS = [
  'fig',
  'stream',
  'dandelions',
  'brushes',
  'aitzgorri',
  'music-room',
  'picos-de-europa',
  'summit-sunset',
  'window-dogs',
];

export const photo = (index: number) => `photos/${PHOTOS[index % PHOTOS.length]}.jpg`;

export const tile = (index: number) =>
  html`<img class="tile" src=${photo(index)} alt="Photo ${index + 1}" data-key=${index} />`;

export const tiles = (count = 9) => Array.from({ length: count }, (_, index) => tile(index));

export function shuffle(root: Element): void {
  const children = [...root.children].filter((child) => !(child as HTMLElement).inert);
  while (children.length) root.append(...children.splice(Math.random() * children.length, 1));
}

/** Some buttons over a root. Each action is given the element with the class `root`. */
export const stage = (
  actions: Record<string, (root: HTMLElement) => unknown>,
  content: TemplateResult,
) => html`
  <style>
    .motion-story {
      display: grid;
      gap: 16px;
      max-width: 420px;
    }
    .motion-story .actions {
      display: flex;
      flex-wrap: wrap;
      gap: 8px;
    }
    .motion-story button {
      padding: 10px 24px;
      border: 1px solid transparent;
      border-radius: 20px;
      background: var(--md-sys-color-primary);
      color: var(--md-sys-color-on-primary);
      font: 500 14px/20px var(--md-ref-typeface-plain);
      cursor: pointer;
    }
    .motion-story .root {
      position: relative;
      box-sizing: border-box;
      height: 420px;
      padding: 12px;
      overflow: clip;
      border-radius: 28px;
      background: var(--md-sys-color-surface-container);
      color: var(--md-sys-color-on-surface);
    }
    .motion-story .grid {
      display: grid;
      grid-template-columns: repeat(3, 1fr);
      grid-auto-rows: 124px;
      gap: 12px;
    }
    .motion-story .tile {
      width: 100%;
      height: 100%;
      border-radius: 16px;
      object-fit: cover;
    }
    .motion-story .card {
      box-sizing: border-box;
      padding: 16px 24px;
      border-radius: 16px;
      background: var(--md-sys-color-secondary-container);
      color: var(--md-sys-color-on-secondary-container);
    }
    .motion-story .page {
      height: 100%;
    }
    .motion-story .page img {
      display: block;
      width: 100%;
      height: 240px;
      border-radius: 12px;
      object-fit: cover;
    }
    .motion-story h2 {
      font-weight: 400;
    }
  </style>
  <div class="motion-story">
    <div class="actions">
      ${Object.entries(actions).map(([label, act]) => {
        const onClick = ({ target }: Event) =>
          act((target as Element).closest('.motion-story')!.querySelector('.root')!);
        return html`<button @click=${onClick}>${label}</button>`;
      })}
    </div>
    ${content}
  </div>
`;
