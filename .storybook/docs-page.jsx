import * as blocks from '@storybook/addon-docs/blocks';
import { useContext, useEffect, useState } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { effects, tags } from 'virtual:api';
import { EffectTables, TagTables } from './api-tables.jsx';
import { effectOf } from './effect-of.js';
import { prefersDark, themeFor } from './themes.js';
import { globals } from './toolbar.js';

const { Controls, Description, DocsContainer, DocsContext, Primary, Source, Stories, Title } =
  blocks;

/** Keeps a docs page in the toolbar's scheme. */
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
  return (
    <DocsContainer context={context} theme={theme}>
      {children}
    </DocsContainer>
  );
}

/** The page of a story file: its first story with controls, the rest, then the API. */
export function Page() {
  const stories = useContext(DocsContext).componentStories();
  const [{ component, initialArgs }] = stories;
  const tag = tags.find(({ tagName }) => tagName === component);
  const shown = [...new Set(stories.flatMap((story) => effectOf(story, effects) ?? []))];
  return (
    <>
      <Title />
      <Description of="meta" />
      {tag && <Source language="js" code={`import 'segue-elements/${component}.js';`} />}
      {shown.length > 1 && <blocks.Heading>{stories[0].name}</blocks.Heading>}
      <Description of="story" />
      <Primary />
      {Object.keys(initialArgs).length > 0 && <Controls />}
      {stories.length > 1 && <Stories title="More examples" includePrimary={false} />}
      {tag && <TagTables tag={tag} />}
      {shown.length > 0 && <EffectTables effects={shown} />}
    </>
  );
}
