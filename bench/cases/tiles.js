// Reverses a grid of tiles, all of them in view, in 400 ms.
// A peer is loaded only for its own run: GSAP, once loaded, asks for every frame of the page.
import { changeBounds, transition } from '../../src/motion/index.ts';
import { check, frame, untilTrue } from './page-tools.js';

const DURATION = 400;
let grid, tiles;
const reverse = () => grid.append(...tiles.toReversed());

const CONTENDERS = {
  floor: () => () => {
    const before = tiles.map((tile) => tile.getBoundingClientRect());
    reverse();
    const after = tiles.map((tile) => tile.getBoundingClientRect());
    const animations = tiles.map((tile, at) => {
      const from = `translate(${before[at].x - after[at].x}px, ${before[at].y - after[at].y}px)`;
      return tile.animate({ transform: [from, 'none'] }, { duration: DURATION, easing: 'ease' });
    });
    return animations.at(-1).finished;
  },
  Segue: () => () => transition(grid, reverse, changeBounds({ duration: DURATION })).finished,
  async Motion() {
    const { animateLayout } = await import('motion-dom');
    for (const tile of tiles) tile.dataset.layout = '';
    return () => animateLayout(grid, reverse, { duration: DURATION / 1000 });
  },
  async 'GSAP Flip'() {
    const { gsap } = await import('gsap');
    const { Flip } = await import('gsap/Flip');
    gsap.registerPlugin(Flip);
    return () => {
      const state = Flip.getState(tiles);
      reverse();
      return Flip.from(state, { duration: DURATION / 1000 });
    };
  },
  async AutoAnimate() {
    const { default: autoAnimate } = await import('@formkit/auto-animate');
    autoAnimate(grid, { duration: DURATION });
    return reverse;
  },
  'View Transitions'() {
    tiles.forEach((tile, at) => (tile.style.viewTransitionName = `tile-${at}`));
    document.head.insertAdjacentHTML(
      'beforeend',
      `<style>::view-transition-group(*) { animation-duration: ${DURATION}ms }</style>`,
    );
    return async () => {
      const { ready, finished } = document.startViewTransition(reverse);
      // `ready` rejects if the browser skips the animation.
      await ready;
      window.hasMoved = true;
      await finished;
    };
  },
};

export async function prepare({ contender, count }) {
  const columns = Math.ceil(Math.sqrt(count * 1.6));
  const size = Math.floor(1200 / columns);
  grid = document.body.appendChild(document.createElement('div'));
  grid.style.cssText = `display: grid; grid: auto-flow ${size}px / repeat(${columns}, ${size}px)`;
  tiles = Array.from({ length: count }, (_, at) => {
    const tile = grid.appendChild(document.createElement('div'));
    tile.style.cssText = `margin: 1px; background: hsl(${at % 360} 70% 60%)`;
    return tile;
  });
  const play = await CONTENDERS[contender]();
  await frame();
  const [first] = tiles;
  const end = tiles.at(-1).getBoundingClientRect();
  const isDisplaced = () =>
    !/^(none|matrix\(1, 0, 0, 1, 0, 0\))$/.test(getComputedStyle(first).transform) ||
    getComputedStyle(first).translate !== 'none';

  return async () => {
    const started = performance.now();
    const played = play();
    await untilTrue(() => (window.hasMoved ||= isDisplaced()));
    await played;
    // Some promises resolve before their animation has ended.
    await untilTrue(() => !isDisplaced());
    const { x, y } = first.getBoundingClientRect();
    check(Math.hypot(x - end.x, y - end.y) < 1, 'the first tile did not end in the last place');
    check(performance.now() - started > DURATION * 0.9, 'it ended early');
  };
}
