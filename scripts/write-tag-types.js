// Writes src/frameworks/tags.ts, from which React, Vue and Svelte get their typings of the tags, and
// their `Destination` its props.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { inRepo } from './in-repo.js';
import { readManifest, tagsOf } from './manifest/read-manifest.js';

export const TAG_TYPES = inRepo('src/frameworks/tags.ts');

/** An object type. With no fields it is `unknown`, which adds nothing to an intersection. */
const objectType = (fields) => (fields.length ? `{\n${fields.join('\n')}\n}` : 'unknown');

const quotedNames = (members) => members.map(({ name }) => `'${name}'`);

const writableProperties = ({ members }) =>
  members.filter((member) => member.kind === 'field' && !member.readonly);

function writablePropertiesType(tag) {
  const names = quotedNames(writableProperties(tag));
  return names.length ? `Pick<${tag.name}, ${names.join(' | ')}>` : 'unknown';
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

/** A `Destination` supplies the content itself, and renders `initial` as an attribute for servers. */
const NOT_ASSIGNED = ['component', 'mount', 'fetch', 'initial'];

function destinationLists(tags) {
  const tag = tags.find(({ tagName }) => tagName === 'nav-destination');
  const assigned = writableProperties(tag).filter(({ name }) => !NOT_ASSIGNED.includes(name));
  const booleans = assigned.filter(({ type }) => /^boolean( \| undefined)?$/.test(type?.text));
  return `/** The props that a \`Destination\` sets as properties of its \`<nav-destination>\`. */
    export const TAG_PROPERTIES = [${quotedNames(assigned)}] as const;

    /** Those of them that are booleans. */
    export const BOOLEAN_PROPERTIES: readonly string[] = [${quotedNames(booleans)}];`;
}

/** The text that the file should have. */
export async function tagTypes() {
  const tags = tagsOf(readManifest());
  const imports = tags.map(
    ({ name, tagName }) => `import type { ${name} } from '../elements/${tagName}/define.js';`,
  );
  const source = `// Generated from the manifest by scripts/write-tag-types.js. Do not edit.
    ${imports.join('\n')}

    /** Each tag's class, writable properties, attributes that are spelt otherwise, and events. */
    export interface Tags ${objectType(tags.map(tagField))}

    ${destinationLists(tags)}`;
  return format(source, { ...(await resolveConfig(TAG_TYPES)), filepath: TAG_TYPES });
}

// A test imports this file to compare the texts, and must not overwrite what it checks.
const isRunAsScript = process.argv[1] === fileURLToPath(import.meta.url);
if (isRunAsScript) writeFileSync(TAG_TYPES, await tagTypes());
