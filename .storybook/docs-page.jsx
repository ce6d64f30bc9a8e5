import * as blocks from '@storybook/addon-docs/blocks';
import { useContext, useEffect, useState } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { effects, tags } from 'virtual:api';
import './docs-page.css';
import { EffectTables, TagTables } from './api-tables.jsx';
import { effectOf } from './effect-of.js';
import { followLink } from './follow-link.js';
import { Prose } from './manual/prose.jsx';
import { prefersDark, themeFor } from './themes.js';
import { globals } from './toolbar.js';
import { useLinkedHeading } from './use-linked-heading.js';

const { Controls, Description, DocsContainer, DocsContext, Primary, Source, Stories, Title } =
  blocks;

const manualPages = import.meta.glob('../docs/tags/*.md', {
  query: '?page',
  import: 'default',
  eager: true,
});

/** A link in MDX. Storybook's own would drop the catalogue's folder from the address. */
export const Link = (props) => <a target="_top" onClick={followLink} {...props} />;

/** Keeps a docs page in the toolbar's scheme, and at the heading that a link has named. */
export function Container({ context, children }) {
  const [theme, setTheme] = useState(() => themeFor(globals.scheme));
  useEffect(() => {
    const follow = () => setTheme(themeFor(globals.scheme));
    follow();
    context.channel.on(GLOBALS_UPDATED, follow);
    prefersDark.addEventListener('change', follow);
    return () => {
      context.channel.off(GLOBALS_UPDATED, follow);
      prefersDark.removeEventListener('change', follow);
    };
  }, [context]);
  useLinkedHeading();
  return (
    <DocsContainer context={context} theme={theme}>
      {children}
    </DocsContainer>
  );
}

/**
 * The sections of a tag's page in the manual: `whenToUse`, and the `rest` up to its API. The live
 * examples take the place of its picture and first example.
 */
function sectionsOf(tagName) {
  const sections = [];
  for (const block of manualPages[`../docs/tags/${tagName}.md`]?.blocks ?? []) {
    if (block.depth === 2) sections.push([]);
    sections.at(-1)?.push(block);
  }
  const [whenToUse = [], ...rest] = sections.filter(([heading]) => heading.id !== 'api');
  return { whenToUse, rest: rest.flat() };
}

/**
 * The page of a story file: its first story with controls, the other stories, and the API. A tag's
 * page has the text of the manual too.
 */
export function Page() {
  const stories = useContext(DocsContext).componentStories();
  const [{ component, initialArgs, parameters }] = stories;
  const tag = tags.find(({ tagName }) => tagName === component);
  const shown = [...new Set(stories.flatMap((story) => effectOf(story, effects) ?? []))];
  const { whenToUse, rest } = sectionsOf(component);
  return (
    <>
      <Title />
      <Description of="meta" />
      {tag && <Source language="js" code={`import 'segue-elements/${component}.js';`} />}
      {shown.length > 1 && <blocks.Heading>{stories[0].name}</blocks.Heading>}
      <Description of="story" />
      <Primary />
      {Object.keys(initialArgs).length > 0 && !parameters.controls.disable && <Controls />}
      <Prose blocks={whenToUse} />
      {stories.length > 1 && <Stories title="More examples" includePrimary={false} />}
      <Prose blocks={rest} />
      {(tag || shown.length > 0) && <blocks.Heading>API</blocks.Heading>}
      {tag && <TagTables tag={tag} />}
      {shown.length > 0 && <EffectTables effects={shown} />}
    </>
  );
}
