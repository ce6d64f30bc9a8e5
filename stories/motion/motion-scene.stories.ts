import { html } from 'lit';
import '../../src/elements/motion-scene/define.js';
import type { MotionScene } from '../../src/elements/motion-scene/motion-scene.js';
import { photo, PHOTOS, shuffle, stage, tiles } from './stage.js';

type Args = { effect: string };

export default {
  title: 'Motion/<motion-scene>',
  component: 'motion-scene',
  args: { effect: 'auto' },
  argTypes: {
    effect: {
      control: 'select',
      options: [
        'auto',
        'fade',
        'fade-through',
        'scale',
        'explode',
        'slide',
        'slide-start',
        'slide-bottom',
        'shared-axis-x',
        'shared-axis-y',
        'shared-axis-z',
        'reveal',
        'none',
      ],
    },
  },
};

export const Children = {
  render({ effect }: Args) {
    let count = 6;
    const add = (root: Element) =>
      root.prepend(
        Object.assign(new Image(), {
          className: 'tile',
          src: photo(count),
          alt: `Photo ${++count}`,
        }),
      );
    return stage(
      {
        Add: add,
        Remove: (root) => root.querySelector(':not([inert])')?.remove(),
        Shuffle: shuffle,
      },
      html`<motion-scene class="root grid" effect=${effect}>${tiles(6)}</motion-scene>`,
    );
  },
};

/** The photo and the title have a `data-shared` in both scenes, so they fly. */
export const SharedElements = {
  args: { effect: 'fade-through' },
  render: ({ effect }: Args) =>
    stage(
      {
        Switch: (root) =>
          root.setAttribute('scene', (root as MotionScene).scene === 'row' ? 'page' : 'row'),
      },
      html`<style>
          .motion-story .row {
            display: flex;
            align-items: center;
            gap: 16px;
            padding: 12px;
          }
          .motion-story .row img {
            width: 72px;
            height: 72px;
            border-radius: 36px;
            object-fit: cover;
          }
        </style>
        <motion-scene class="root" effect=${effect} scene="row">
          <template data-scene="row">
            <div class="card row">
              <img data-shared="photo" src="photos/stream.jpg" alt="" /><span data-shared="title"
                >The stream</span
              >
            </div>
          </template>
          <template data-scene="page">
            <div class="card page">
              <img data-shared="photo" src="photos/stream.jpg" alt="" />
              <h2 data-shared="title">The stream</h2>
              <p>Cold, quick and louder than it looks.</p>
            </div>
          </template>
        </motion-scene>`,
    ),
};

/** The same elements get new content, and a new `content-key` makes that a screen change. */
export const ContentKey = {
  args: { effect: 'shared-axis-x' },
  render({ effect }: Args) {
    let index = 0;
    const step = (by: number) => (root: HTMLElement) => {
      index = (index + by + PHOTOS.length) % PHOTOS.length;
      Object.assign(root, { contentKey: index, direction: by > 0 ? 'forward' : 'backward' });
      const page = root.querySelector('section')!;
      page.querySelector('h2')!.textContent = `Photo ${index + 1}`;
      page.querySelector('img')!.src = photo(index);
    };
    return stage(
      { Back: step(-1), Next: step(1) },
      html`<motion-scene class="root" effect=${effect} content-key="0"
        ><section class="card page">
          <h2>Photo 1</h2>
          <img src=${photo(0)} alt="" /></section
      ></motion-scene>`,
    );
  },
};
