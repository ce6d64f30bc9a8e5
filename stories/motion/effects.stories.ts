import { html } from 'lit';
import * as motion from '../../src/motion/index.js';
import { photo, shuffle, stage, tiles } from './stage.js';

const { transition, together } = motion;

const EASINGS = {
  default: undefined,
  emphasized: 'emphasized',
  standard: 'standard',
  bounce: 'bounce',
  overshoot: 'overshoot',
  anticipate: 'anticipate',
  spring: motion.spring('expressive'),
};
const PATHS = {
  straight: undefined,
  arc: motion.arc({ minimumHorizontalAngle: 40, minimumVerticalAngle: 40 }),
  material: motion.materialArc(),
};
const choice = (options: string[], mapping?: object) => ({ control: 'select', options, mapping });

type Args = motion.SlideOptions & motion.SharedAxisOptions;

export default {
  title: 'Effects/All effects',
  args: { easing: 'default' },
  argTypes: {
    duration: { control: { type: 'number', min: 0, step: 50 } },
    easing: choice(Object.keys(EASINGS), EASINGS),
  },
};

const all = (root: Element) => [...root.children] as HTMLElement[];
const grid = html`<div class="root grid">${tiles()}</div>`;

/** Hides every tile, and shows them again. */
const onTiles = (effect: (args: Args) => motion.Effect) => ({
  render: (args: Args) =>
    stage(
      {
        Toggle(root) {
          const isHidden = root.toggleAttribute('data-hidden');
          const update = () =>
            all(root).forEach(({ style }) => (style.visibility = isHidden ? 'hidden' : ''));
          transition(root, update, effect(args));
        },
      },
      grid,
    ),
});

/** Goes from one page to the next, and back. */
const onPages = (effect: (args: Args) => motion.Effect) => ({
  render(args: Args) {
    const turn = (direction: 'forward' | 'backward') => (root: HTMLElement) => {
      const update = () => all(root).forEach((page) => page.toggleAttribute('hidden'));
      transition(root, update, effect(args), { direction });
    };
    const page = (index: number, title: string) =>
      html`<section class="card page" ?hidden=${index === 1}>
        <h2>${title}</h2>
        <img src=${photo(index)} alt="" />
      </section>`;
    return stage(
      { Back: turn('backward'), Next: turn('forward') },
      html`<div class="root">${page(0, 'Orchard')}${page(1, 'Stream')}</div>`,
    );
  },
});

/** Switches one photo between two styles. */
const onPhoto = (effect: (args: Args) => motion.Effect, one: string, other: string) => ({
  render(args: Args) {
    const toggle = (root: HTMLElement) =>
      transition(root, () => root.classList.toggle('other'), effect(args));
    return stage(
      { Toggle: toggle },
      html`<style>
          .subject {
            width: 100%;
            height: 100%;
            border-radius: 16px;
            object-fit: cover;
          }
        </style>
        <div class="root">
          <style>
            ${`@scope { .subject { ${one} } :scope.other .subject { ${other} } }`}
          </style>
          <img class="subject" src=${photo(6)} alt="Mountains" />
        </div>`,
    );
  },
});

export const Fade = onTiles(motion.fade);
export const Scale = onTiles(motion.scale);
export const Explode = onTiles(motion.explode);
export const Slide = {
  ...onTiles(motion.slide),
  args: { edge: 'bottom' },
  argTypes: { edge: choice(['bottom', 'top', 'start', 'end', 'left', 'right']) },
};
export const CircularReveal = onTiles((args) =>
  motion.circularReveal({ ...args, propagation: motion.circularPropagation({ speed: 1 }) }),
);

export const FadeThrough = onPages(motion.fadeThrough);
export const SharedAxis = {
  ...onPages(motion.sharedAxis),
  args: { axis: 'x' },
  argTypes: { axis: choice(['x', 'y', 'z']) },
};
export const ElevationScale = onPages(motion.elevationScale);
/** The old page stays put until the new one has slid over it. */
export const Hold = onPages((args) =>
  together(
    { duration: 400 },
    motion.hold({ ...args, mode: 'out' }),
    motion.slide({ ...args, mode: 'in' }),
  ),
);

export const ChangeBounds = {
  args: { path: 'straight' },
  argTypes: { path: choice(Object.keys(PATHS), PATHS) },
  render(args: Args) {
    const grow = ({ style }: HTMLElement) =>
      (style.gridArea = style.gridArea ? '' : 'span 2 / span 2');
    const play = (update: (root: HTMLElement) => unknown) => (root: HTMLElement) =>
      transition(root, () => update(root), motion.changeBounds(args));
    return stage(
      {
        Shuffle: play(shuffle),
        Resize: play((root) => grow(root.querySelector('[data-key="0"]')!)),
      },
      html`<div class="root grid">${tiles(6)}</div>`,
    );
  },
};
export const ChangeTransform = onPhoto(
  motion.changeTransform,
  'scale: 0.8',
  'scale: 0.5; rotate: 135deg',
);
export const ChangeClip = onPhoto(
  motion.changeClip,
  'clip-path: inset(0 round 16px)',
  'clip-path: inset(25% 10% 35% 40% round 64px)',
);
export const ChangeImage = onPhoto(
  (args) => together(args, motion.changeBounds(), motion.changeImage()),
  'width: 140px; height: 140px',
  'width: 100%; height: 100%; object-fit: contain',
);
export const ChangeScroll = {
  render(args: Args) {
    const scroll = (root: HTMLElement) =>
      transition(
        root,
        () => (root.scrollTop = root.scrollTop ? 0 : root.scrollHeight),
        motion.changeScroll(args),
      );
    return stage(
      { Scroll: scroll },
      html`<div
        class="root grid"
        style="overflow: auto"
        tabindex="0"
        role="group"
        aria-label="Photos"
      >
        ${tiles(27)}
      </div>`,
    );
  },
};

const filtering = (effect: (args: Args) => motion.Effect) => ({
  render(args: Args) {
    const filter = (root: HTMLElement) =>
      all(root).forEach((one, index) => index % 2 || one.toggleAttribute('hidden'));
    return stage({ Filter: (root) => transition(root, () => filter(root), effect(args)) }, grid);
  },
});

export const Auto = filtering(motion.auto);
export const Together = filtering((args) =>
  together(args, motion.scale({ from: 0 }), motion.changeBounds()),
);
export const Sequence = filtering((args) =>
  motion.sequence(
    args,
    motion.explode({ mode: 'out' }),
    motion.changeBounds(),
    motion.slide({ mode: 'in' }),
  ),
);

const flip = motion.defineVisibilityEffect({
  defaults: { duration: 'long2', propagation: motion.sidePropagation({ side: 'end', speed: 2 }) },
  appear: () => [
    { transform: 'perspective(600px) rotateY(90deg)' },
    { transform: 'perspective(600px)' },
  ],
});

export const Custom = onTiles(flip);
