import { html, literal, unlessDefault } from '../../.storybook/examples/snippet.js';
import { select } from '../shared/controls.js';
import { hero, places } from '../shared/places.js';
import { buttons, tiles } from './stage.js';

// prettier-ignore
const EFFECTS = [
  'auto', 'fade', 'fade-through', 'scale', 'explode', 'slide', 'slide-start', 'slide-bottom',
  'shared-axis-x', 'shared-axis-y', 'shared-axis-z', 'reveal', 'none',
];

export default {
  title: 'Motion/<motion-scene>',
  component: 'motion-scene',
  parameters: { frame: 'stage' },
  args: { effect: 'auto' },
  argTypes: { effect: select(...EFFECTS) },
};

/** The buttons only change the DOM. The tag notices each change to its children, and animates it. */
export const Children = {
  render: ({ effect }) => html`
    ${buttons('Add', 'Remove', 'Reorder')}
    <motion-scene class="stage tiles" effect=${unlessDefault(effect, 'auto')}>
      ${tiles(6)}
    </motion-scene>
    <script type="module">
      const scene = document.querySelector('motion-scene');
      // A photo that is animating out is still a child, but it is inert.
      const photos = () => [...scene.querySelectorAll('img:not([inert])')];

      document.querySelector('#add').addEventListener('click', () => {
        scene.prepend(Object.assign(new Image(), { src: 'photos/window-dogs.jpg', alt: 'Dogs' }));
      });
      document.querySelector('#remove').addEventListener('click', () => photos()[0]?.remove());
      document.querySelector('#reorder').addEventListener('click', () => {
        scene.append(...photos().reverse());
      });
    </script>
  `,
};

/** The photo and the title have the same `data-shared` in both scenes, so they fly between them. */
export const SharedElements = {
  args: { effect: 'fade-through' },
  render: ({ effect }) => html`
    ${buttons('Switch')}
    <motion-scene class="stage" effect=${effect} scene="row">
      <template data-scene="row">
        <div class="row">
          <img data-shared="photo" src="photos/stream.jpg" alt="" />
          <span data-shared="title">The stream</span>
        </div>
      </template>
      <template data-scene="page">
        <div class="page">
          <img data-shared="photo" src="photos/stream.jpg" alt="" height="240" />
          <h2 data-shared="title">The stream</h2>
          <p>Cold, quick and louder than it looks.</p>
        </div>
      </template>
    </motion-scene>
    <script type="module">
      const stage = document.querySelector('motion-scene');
      document.querySelector('#switch').addEventListener('click', () => {
        stage.scene = stage.scene === 'row' ? 'page' : 'row';
      });
    </script>
  `,
};

/** The same elements get new content. A new `content-key` makes the tag play that as a new page. */
export const ContentKey = {
  args: { effect: 'shared-axis-x' },
  render: ({ effect }) => html`
    ${buttons('Back', 'Next')}
    <motion-scene class="stage" effect=${effect} content-key="0">
      <section class="page">
        <h2>Photo 1</h2>
        ${hero('aitzgorri')}
      </section>
    </motion-scene>
    <script type="module">
      const names = ${literal(places(4))};
      const scene = document.querySelector('motion-scene');
      const [title, photo] = scene.querySelectorAll('h2, img');
      let index = 0;

      function turn(by) {
        index = (index + by + names.length) % names.length;
        scene.direction = by > 0 ? 'forward' : 'backward';
        scene.contentKey = index;
        title.textContent = \`Photo \${index + 1}\`;
        photo.src = \`photos/\${names[index]}.jpg\`;
      }

      document.querySelector('#back').addEventListener('click', () => turn(-1));
      document.querySelector('#next').addEventListener('click', () => turn(1));
    </script>
  `,
};
