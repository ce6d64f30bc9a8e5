// Writes src/frameworks/tags.ts, from which React, Vue and Svelte get their typings of the tags.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { readManifest, tagsOf } from './manifest/read-manifest.js';

export const TAG_TYPES = fileURLToPath(new URL('../src/frameworks/tags.ts', import.meta.url));

const shape = (fields) => (fields.length ? `{\n${fields.join('\n')}\n}` : 'unknown');

function describeTag({ tagName, name: type, members = [], attributes = [], events = [] }) {
  const properties = members
    .filter((member) => member.kind === 'field' && !member.readonly && !member.static)
    .map(({ name }) => `'${name}'`);
  const speltOtherwise = attributes
    .filter(({ name, fieldName }) => fieldName && name !== fieldName)
    .map(({ name, fieldName }) => `'${name}': ${type}['${fieldName}'];`);
  const fired = events.map(({ name }) => `'${name}': HTMLElementEventMap['${name}'];`);
  return `'${tagName}': {
    element: ${type};
    properties: ${properties.length ? `Pick<${type}, ${properties.join(' | ')}>` : 'unknown'};
    attributes: ${shape(speltOtherwise)};
    events: ${shape(fired)};
  };`;
}

/** The text that the file should have. */
export async function tagTypes() {
  const tags = tagsOf(readManifest()).toSorted((a, b) => (a.tagName < b.tagName ? -1 : 1));
  const imports = tags.map(
    ({ name, tagName }) => `import type { ${name} } from '../elements/${tagName}/define.js';`,
  );
  const source = `// Generated from the manifest by scripts/write-tag-types.js. Do not edit.
    ${imports.join('\n')}

    /** Each tag's class, writable properties, attributes that are spelt otherwise, and events. */
    export interface Tags ${shape(tags.map(describeTag))}`;
  return format(source, { ...(await resolveConfig(TAG_TYPES)), filepath: TAG_TYPES });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TAG_TYPES, await tagTypes());
