import {
  Anchor,
  Canvas,
  Controls,
  Description,
  DocsContext,
  Heading,
  Title,
} from '@storybook/addon-docs/blocks';
import { useContext } from 'react';

/** The lab's page. On the usual page only the first story follows its args, and here each must. */
export function LabPage() {
  const stories = useContext(DocsContext).componentStories();
  return (
    <>
      <Title />
      <Description of="meta" />
      {stories.map(({ id, name, moduleExport }) => (
        <Anchor key={id} storyId={id}>
          <Heading>{name}</Heading>
          <Description of={moduleExport} />
          <Canvas of={moduleExport} />
          <Controls of={moduleExport} />
        </Anchor>
      ))}
    </>
  );
}
