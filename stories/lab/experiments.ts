// For each effect, a scene that shows what it does. The lab plays this text, and offers it to copy.
import { block } from '../shared/write-snippet.js';

/** The children and styles of a `.scene`, which has the class `after` once it has changed. */
export interface Scene {
  children: string[];
  css: string[];
  /** The statement that changes `root`, and changes it back. */
  update: string;
}

const TOGGLE = "root.classList.toggle('after');";

const SCENE_CSS = `.scene {
  display: grid; grid-template: repeat(3, minmax(0, 1fr)) / repeat(4, 1fr); gap: 10px;
  aspect-ratio: 4 / 3; max-width: 400px;
}`;
const TILE_CSS = `.tile {
  padding: 6px 10px; border-radius: 16px; color: black;
  background: oklch(from var(--md-sys-color-primary) 0.8 0.11 calc(h - 60 + var(--n) * 11));
}`;
const PHOTO_CSS = `.scene img {
  grid-area: 1 / 1 / -1 / -1; width: 100%; height: 100%; border-radius: 16px; object-fit: cover;
}`;

const tile = (n: number) => `<div class="tile" style="--n: ${n}">${n}</div>`;
const photo = (name: string, alt: string) => `<img src="photos/${name}.jpg" alt="${alt}" />`;

const scene = (children: string[], ...css: string[]): Scene => ({
  children,
  css: [SCENE_CSS, ...css],
  update: TOGGLE,
});

const TILES = Array.from({ length: 12 }, (_, index) => tile(index + 1));
const tiles = (...css: string[]) => scene(TILES, TILE_CSS, ...css);

const FIRST_THEN_LAST =
  '.scene.after > :first-child, .scene:not(.after) > :last-child { display: none; }';
const APPEAR = '.scene:not(.after) > * { display: none; }';

const appear = tiles(APPEAR);
const disappear = tiles('.after > * { display: none; }');
const thinOut = tiles(
  '.after > :nth-child(3n + 2), .scene:not(.after) > :last-child { display: none; }',
);
const swap = scene(
  [photo('aitzgorri', 'Peak'), photo('dandelions', 'Field')],
  PHOTO_CSS,
  FIRST_THEN_LAST,
);

const SCENES: Record<string, Scene> = {
  auto: thinOut,
  changeBounds: tiles(
    '.after > :nth-child(2) { grid-area: 2 / 4; }',
    '.after > :nth-child(5) { grid-area: 1 / 2; }',
    '.after > :nth-child(8) { grid-area: 3 / 3; }',
    '.after > :nth-child(11) { grid-area: 2 / 1; }',
  ),
  changeClip: tiles('.after > * { clip-path: circle(36%); }'),
  changeImage: scene(
    [photo('stream', 'Stream')],
    PHOTO_CSS.replace('height: 100%', 'height: 50%; align-self: center'),
    '.after img { object-fit: contain; }',
  ),
  changeScroll: {
    ...tiles('.scene { grid-template: repeat(4, 45%) / repeat(3, 1fr); overflow: hidden; }'),
    update: `${TOGGLE}\nroot.scrollTop = root.matches('.after') ? root.scrollHeight : 0;`,
  },
  changeTransform: tiles(
    '.after > :nth-child(odd) { transform: rotate(45deg) scale(0.7); }',
    '.after > :nth-child(even) { transform: rotate(-90deg) scale(0.7); }',
  ),
  circularReveal: scene([photo('summit-sunset', 'Sunset')], PHOTO_CSS, APPEAR),
  containerTransform: scene(
    [tile(1), photo('fig', 'Fig')],
    TILE_CSS.replace('color: black;', 'color: black; grid-area: 3 / 4;'),
    PHOTO_CSS,
    FIRST_THEN_LAST,
  ),
  explode: disappear,
  fadeThrough: swap,
  hold: disappear,
  sequence: thinOut,
  sharedAxis: swap,
  together: thinOut,
};

/** The scene for the effect of this name. Going back, it starts in its changed state. */
export function experiment(name: string, backward: boolean) {
  const { children, css, update } = SCENES[name] ?? appear;
  const markup = block('div', `class="scene${backward ? ' after' : ''}"`, children);
  return { markup, css: css.join('\n'), update };
}

/** The code that makes an effect, given the code of each of its options. */
export function effectCode(name: string, options: Record<string, string>): string {
  const lines = Object.entries(options).map(([option, code]) => `  ${option}: ${code},\n`);
  const isGroup = name === 'together' || name === 'sequence';
  const args = [
    ...(lines.length ? [`{\n${lines.join('')}}`] : []),
    ...(isGroup ? ["scale({ mode: 'out' })", 'changeBounds()', "scale({ mode: 'in' })"] : []),
  ];
  return `${name}(${args.join(', ')})`;
}
