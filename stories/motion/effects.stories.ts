import { html, raw } from '../../.storybook/examples/snippet.js';
import { milliseconds, select } from '../shared/controls.js';
import { hero, photo, TITLES } from '../shared/places.js';
import { buttons, motionScript, optionsCode, tiles } from './stage.js';

const EASINGS = ['emphasized', 'standard', 'bounce', 'overshoot', 'anticipate'];
const PATHS = ['arc({ minimumHorizontalAngle: 40, minimumVerticalAngle: 40 })', 'materialArc()'];

export default {
  title: 'Effects/All effects',
  parameters: { frame: 'stage' },
  args: { easing: 'default' },
  argTypes: {
    duration: { ...milliseconds, description: 'How long the effect lasts, in milliseconds.' },
    easing: {
      ...select('default', ...EASINGS, "spring('expressive')"),
      description: 'How the speed changes over time.',
    },
  },
};

/** Writes the expression that makes an effect, given the options that the controls have set. */
type EffectCode = (options: object) => string;

/** A call of the function `name`, with the controls' options and then any further arguments. */
const call =
  (name: string, ...rest: string[]): EffectCode =>
  (options) =>
    `${name}(${[optionsCode(options), ...rest].filter(Boolean).join(', ')})`;

/** A story with a button for each of `updates`, which makes that change inside `transition()`. */
const story = (effect: EffectCode, stage: unknown, updates: object, setup = '') => ({
  render: (options) => html`
    ${buttons(...Object.keys(updates))} ${stage}
    ${motionScript(
      [
        `${setup}const stage = document.querySelector('.stage');
        const effect = ${effect(options)};`,
        ...Object.entries(updates).map(
          ([label, update]) => `
          document.querySelector('#${label.toLowerCase()}').addEventListener('click', () => {
            transition(stage, ${update}, effect);
          });`,
        ),
      ].join('\n'),
    )}
  `,
});

const grid = (count: number) => html`<div class="stage tiles">${tiles(count)}</div>`;

/** Hides every tile, and shows them again. */
const onTiles = (effect: EffectCode, setup = '') =>
  story(
    effect,
    html`${grid(9)}
      <style>
        .empty img {
          visibility: hidden;
        }
      </style>`,
    { Toggle: `() => stage.classList.toggle('empty')` },
    setup,
  );

/** Hides every other tile, so that the rest move up. */
const filtering = (effect: EffectCode) =>
  story(
    effect,
    html`${grid(9)}
      <style>
        .filtered img:nth-child(odd) {
          display: none;
        }
      </style>`,
    { Filter: `() => stage.classList.toggle('filtered')` },
  );

/** Switches one photo between two styles. */
const onPhoto = (effect: EffectCode, before: string, after: string) =>
  story(
    effect,
    html`<div class="stage">${photo('picos-de-europa')}</div>
      ${raw(`<style>.stage > img { ${before} } .changed > img { ${after} }</style>`)}`,
    { Toggle: `() => stage.classList.toggle('changed')` },
  );

const page = (name: string, isHidden: boolean) => html`
  <section class="page" ?hidden=${isHidden}>
    <h2>${TITLES[name]}</h2>
    ${hero(name)}
  </section>
`;

/** Goes from one page to the other, forwards or backwards. */
const onPages = (effect: EffectCode) => ({
  render: (options) => html`
    ${buttons('Back', 'Next')}
    <div class="stage">${page('fig', false)} ${page('stream', true)}</div>
    ${motionScript(`
      const stage = document.querySelector('.stage');
      const effect = ${effect(options)};

      function swapPages() {
        for (const page of stage.querySelectorAll('.page')) page.hidden = !page.hidden;
      }

      document.querySelector('#back').addEventListener('click', () => {
        transition(stage, swapPages, effect, { direction: 'backward' });
      });
      document.querySelector('#next').addEventListener('click', () => {
        transition(stage, swapPages, effect);
      });
    `)}
  `,
});

export const Fade = onTiles(call('fade'));
export const Scale = onTiles(call('scale'));
export const Explode = onTiles(call('explode'));
export const Slide = {
  ...onTiles(call('slide')),
  args: { edge: 'bottom' },
  argTypes: { edge: select('bottom', 'top', 'start', 'end', 'left', 'right') },
};
export const CircularReveal = onTiles((options) =>
  call('circularReveal')({ ...options, propagation: 'circularPropagation({ speed: 1 })' }),
);

export const FadeThrough = onPages(call('fadeThrough'));
export const SharedAxis = {
  ...onPages(call('sharedAxis')),
  args: { axis: 'x' },
  argTypes: { axis: select('x', 'y', 'z') },
};
export const ElevationScale = onPages(call('elevationScale'));
/** The old page stays where it is until the new one has slid over it. */
export const Hold = {
  ...onPages(call('together', "hold({ mode: 'out' })", "slide({ mode: 'in' })")),
  args: { duration: 400 },
};

export const ChangeBounds = {
  ...story(
    call('changeBounds'),
    html`${grid(6)}
      <style>
        .featured img:first-child {
          grid-area: span 2 / span 2;
        }
      </style>`,
    {
      Reorder: '() => stage.prepend(stage.lastElementChild)',
      Resize: `() => stage.classList.toggle('featured')`,
    },
  ),
  args: { path: 'default' },
  argTypes: { path: select('default', ...PATHS) },
};
export const ChangeTransform = onPhoto(
  call('changeTransform'),
  'height: 100%; scale: 0.8',
  'scale: 0.5; rotate: 135deg',
);
export const ChangeClip = onPhoto(
  call('changeClip'),
  'height: 100%; clip-path: inset(0 round 16px)',
  'clip-path: inset(25% 10% 35% 40% round 64px)',
);
/** `changeBounds()` animates the box, and `changeImage()` the way in which the photo fits it. */
export const ChangeImage = onPhoto(
  call('together', 'changeBounds()', 'changeImage()'),
  'width: 140px; height: 140px',
  'width: 100%; height: 100%; object-fit: contain',
);
export const ChangeScroll = story(
  call('changeScroll'),
  html`<div class="stage tiles" tabindex="0" role="group" aria-label="Photos">${tiles(6)}</div>
    <style>
      .stage.tiles {
        grid-template-columns: 1fr;
        grid-auto-rows: 240px;
        overflow: auto;
      }
    </style>`,
  { Scroll: '() => (stage.scrollTop = stage.scrollTop ? 0 : stage.scrollHeight)' },
);

export const Auto = filtering(call('auto'));
export const Together = filtering(call('together', 'scale({ from: 0 })', 'changeBounds()'));
export const Sequence = filtering(
  call('sequence', "explode({ mode: 'out' })", 'changeBounds()', "slide({ mode: 'in' })"),
);

/** `defineVisibilityEffect()` makes an effect of your own from the keyframes of an appearance. */
export const Custom = onTiles(
  call('flip'),
  `const flip = defineVisibilityEffect({
    defaults: { duration: 'long2', propagation: sidePropagation({ side: 'end', speed: 2 }) },
    appear: () => [
      { transform: 'perspective(600px) rotateY(90deg)' },
      { transform: 'perspective(600px)' },
    ],
  });

  `,
);
