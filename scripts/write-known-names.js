// Writes src/support/spelling/known-names.ts, from which a mistyped name gets its suggestion.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { inRepo } from './in-repo.js';
import { globalAttributes } from './manifest/global-names.js';
import { readManifest, tagsOf } from './manifest/read-manifest.js';
import { readOptionNames } from './manifest/read-options.js';

export const KNOWN_NAMES = inRepo('src/support/spelling/known-names.ts');

const namesOf = (items) => items.map(({ name }) => name).sort();

/** The options that most functions share are written once, which keeps the file short. */
function optionTable() {
  const options = readOptionNames();
  const common = options.together;
  const rows = Object.entries(options).map(([owner, names]) => {
    const isEffect = common.every((name) => names.includes(name));
    const own = names.filter((name) => !isEffect || !common.includes(name));
    const items = own.map((name) => JSON.stringify(name));
    return `${owner}: [${isEffect ? ['...EFFECT_OPTIONS', ...items] : items}]`;
  });
  return `const EFFECT_OPTIONS = ${JSON.stringify(common)};

    /** The options of each public function and method. */
    export const OPTION_NAMES = {\n${rows}};`;
}

/** The text that the file should have. */
export async function knownNames() {
  const tags = tagsOf(readManifest()).map((tag) => [tag.tagName, namesOf(tag.attributes)]);
  const source = `// Generated from the manifest and the types by scripts/write-known-names.js. Do not edit.

    /** Every tag, with its attributes. */
    export const TAG_ATTRIBUTES = ${JSON.stringify(Object.fromEntries(tags))};

    /** The attributes that work on any element. */
    export const DATA_ATTRIBUTES = ${JSON.stringify(namesOf(globalAttributes()))};

    ${optionTable()}`;
  return format(source, { ...(await resolveConfig(KNOWN_NAMES)), filepath: KNOWN_NAMES });
}

// A test imports this file to compare the texts, and must not overwrite what it checks.
const isRunAsScript = process.argv[1] === fileURLToPath(import.meta.url);
if (isRunAsScript) writeFileSync(KNOWN_NAMES, await knownNames());
