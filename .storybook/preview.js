import { effects, tags } from 'virtual:api';
import '../src/index.ts';
import '../themes/base.css';
import '../themes/flavors.css';
import { quoteTags } from './api-tables.jsx';
import { Container, Link, Page } from './docs-page.jsx';
import { effectOf } from './effect-of.js';
import { waitForExample, withLiveExample } from './examples/with-live-example.js';
import { WHOLE_PAGE_RULES_OFF } from './examples/whole-page-rules.js';
import './links.js';
import { loadLazyCode } from './load-lazy-code.js';
import './preview.css';
import { tidySource } from './tidy-source.js';
import { globalTypes, initialGlobals, withToolbar } from './toolbar.js';

const tagNamed = (name) => tags.find(({ tagName }) => tagName === name);

/** Gives each control the description of the member or option that it is named after. */
function describeControls(story) {
  const { attributes = [], members = [] } = tagNamed(story.component) ?? {};
  const known = [...attributes, ...members, ...(effectOf(story, effects)?.options ?? [])];
  const described = Object.keys({ ...story.initialArgs, ...story.argTypes }).map((name) => {
    const description = known.find((item) => item.name === name)?.description;
    return [name, { description, ...story.argTypes[name] }];
  });
  return Object.fromEntries(described);
}

export default {
  tags: ['autodocs'],
  beforeAll: loadLazyCode,
  globalTypes,
  initialGlobals,
  decorators: [withLiveExample, withToolbar],
  afterEach: waitForExample,
  argTypesEnhancers: [describeControls],
  parameters: {
    a11y: { options: { rules: WHOLE_PAGE_RULES_OFF } },
    controls: { disableSaveFromUI: true },
    docs: {
      components: { a: Link },
      container: Container,
      page: Page,
      codePanel: true,
      toc: { title: 'On this page', headingSelector: 'h2, h3' },
      source: { type: 'dynamic', transform: tidySource },
      extractComponentDescription: (name) => quoteTags(tagNamed(name)?.description),
    },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Motion lab',
          'Manual',
          'Navigation',
          ['<nav-host>', '<nav-destination>', '<nav-graph>'],
          'Shell',
          ['<nav-bar>', '<nav-app-bar>'],
          'Motion',
          'Effects',
          'Colour',
          ['Theme'],
        ],
      },
    },
  },
};
