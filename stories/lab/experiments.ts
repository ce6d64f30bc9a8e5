// For each effect, a scene and a change that show what it does.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import * as motion from '../../src/motion/index.js';

const ALL = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const SHUFFLED = [1, 5, 3, 4, 11, 6, 7, 2, 9, 10, 8, 12];
const SOME = [12, 2, 3, 5, 7, 8, 4, 10, 1];

const tiles = (numbers, style = () => '') =>
  repeat(
    numbers,
    (n) => n,
    (n) => html`<div class="tile" data-name="Tile ${n}" style="--n: ${n}; ${style(n)}">${n}</div>`,
  );

const photo = (name, label) =>
  keyed(name, html`<img class="whole" data-name=${label} src="photos/${name}.jpg" alt="" />`);

const appear = (after) => tiles(after ? ALL : []);
const disappear = (after) => tiles(after ? [] : ALL);
const shuffle = (after) => tiles(after ? SHUFFLED : ALL);
const thinOut = (after) => tiles(after ? SOME : ALL);
const swap = (after) => (after ? photo('dandelions', 'New') : photo('aitzgorri', 'Old'));
const restyle = (style) => (after) => tiles(ALL, (n) => (after ? style(n) : ''));

const SCENES = {
  auto: thinOut,
  changeBounds: shuffle,
  changeClip: restyle(() => 'clip-path: circle(36%)'),
  changeImage: (after) =>
    html`<img
      class="whole"
      data-name="Photo"
      src="photos/stream.jpg"
      alt=""
      style="height: 50%; align-self: center; object-fit: ${after ? 'contain' : 'cover'}"
    />`,
  changeScroll: (after) =>
    html`<div class="whole reel" data-name="Scroller" .scrollTop=${after ? 9999 : 0}>
      ${tiles([...ALL, ...ALL.map((n) => n + 12)])}
    </div>`,
  changeTransform: restyle((n) => `transform: rotate(${n % 2 ? 45 : -90}deg) scale(0.7)`),
  circularReveal: (after) => (after ? photo('summit-sunset', 'Photo') : nothing),
  containerTransform: (after) =>
    after
      ? photo('fig', 'Photo')
      : html`<div class="tile" data-name="Tile" style="--n: 1; grid-area: 3 / 4">1</div>`,
  explode: disappear,
  fadeThrough: swap,
  hold: disappear,
  sequence: thinOut,
  sharedAxis: swap,
  together: thinOut,
};

const steps = () => [
  motion.scale({ mode: 'out' }),
  motion.changeBounds(),
  motion.scale({ mode: 'in' }),
];

/** An effect by the name of its function, and its scene: a template for before or `after`. */
export function experiment(name, options) {
  const isGroup = name === 'together' || name === 'sequence';
  const effect = isGroup ? motion[name](options, ...steps()) : motion[name](options);
  return { effect, scene: SCENES[name] ?? appear };
}

const PHOTOS = ['aitzgorri', 'dandelions', 'stream', 'fig', 'summit-sunset', 'brushes'];

/** Two screens for a named transition to go between. */
export const screens = (transition) =>
  html`<nav-host history="memory" player="live" transition=${transition}>
    <nav-destination route="/" data-name="List">
      <div class="cards">
        ${PHOTOS.map(
          (name) =>
            html`<img src="photos/${name}.jpg" alt="" data-name="Card" data-route="/photo" />`,
        )}
      </div>
    </nav-destination>
    <nav-destination route="/photo" data-name="Detail">
      <div class="detail">
        <img src="photos/brushes.jpg" alt="" />
        <span></span><span></span>
      </div>
    </nav-destination>
  </nav-host>`;
