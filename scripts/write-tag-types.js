// Writes src/frameworks/tags.ts, from which React, Vue and Svelte get their typings of the tags.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { inRepo } from './in-repo.js';
import { readManifest, tagsOf } from './manifest/read-manifest.js';

export const TAG_TYPES = inRepo('src/frameworks/tags.ts');

/** An object type. With no fields it is `unknown`, which adds nothing to an intersection. */
const objectType = (fields) => (fields.length ? `{\n${fields.join('\n')}\n}` : 'unknown');

function writablePropertiesType({ name: className, members }) {
  const names = members
    .filter((member) => member.kind === 'field' && !member.readonly)
    .map(({ name }) => `'${name}'`);
  return names.length ? `Pick<${className}, ${names.join(' | ')}>` : 'unknown';
}

/** The attributes whose name is not that of their property, such as `swipe-back`. */
function renamedAttributesType({ name: className, attributes }) {
  const renamed = attributes.filter(({ name, fieldName }) => fieldName && name !== fieldName);
  return objectType(
    renamed.map(({ name, fieldName }) => `'${name}': ${className}['${fieldName}'];`),
  );
}

const eventsType = ({ events }) =>
  objectType(events.map(({ name }) => `'${name}': HTMLElementEventMap['${name}'];`));

const tagField = (tag) => `'${tag.tagName}': {
  element: ${tag.name};
  properties: ${writablePropertiesType(tag)};
  attributes: ${renamedAttributesType(tag)};
  events: ${eventsType(tag)};
};`;

/** The text that the file should have. */
export async function tagTypes() {
  const tags = tagsOf(readManifest());
  const imports = tags.map(
    ({ name, tagName }) => `import type { ${name} } from '../elements/${tagName}/define.js';`,
  );
  const source = `// Generated from the manifest by scripts/write-tag-types.js. Do not edit.
    ${imports.join('\n')}

    /** Each tag's class, writable properties, attributes that are spelt otherwise, and events. */
    export interface Tags ${objectType(tags.map(tagField))}`;
  return format(source, { ...(await resolveConfig(TAG_TYPES)), filepath: TAG_TYPES });
}

// A test imports this file to compare the texts, and must not overwrite what it checks.
const isRunAsScript = process.argv[1] === fileURLToPath(import.meta.url);
if (isRunAsScript) writeFileSync(TAG_TYPES, await tagTypes());
