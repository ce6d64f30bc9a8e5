// The tags' Custom Elements Manifest, read from the source and its JSDoc.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { inRepo } from '../in-repo.js';
import { readProperties, readTransitionNames } from './read-source.js';

/** Every tag: each has a folder of its name, with a `define.ts`. */
export const tagNames = () =>
  readdirSync(inRepo('src/elements'), { withFileTypes: true })
    .filter((item) => item.isDirectory())
    .map(({ name }) => name)
    .filter((name) => readdirSync(inRepo(`src/elements/${name}`)).includes('define.ts'))
    .sort();

/** The declarations of a manifest that are tags. */
export const tagsOf = (manifest) =>
  manifest.modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);

const classFile = (tag) => `src/elements/${tag}/${tag}.ts`;
const builtFile = (path) => path.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js');

/** An override with no JSDoc, such as `connectedCallback`, adds nothing to what users may call. */
const isPublic = ({ name, privacy = 'public', static: isStatic, description, attribute }) =>
  privacy === 'public' && !isStatic && /^[a-z]\w*$/i.test(name) && (description || attribute);

/** These take any registered name, so their types list none. */
function namesFor({ name }) {
  if (name === 'transition') return readTransitionNames();
  if (name === 'effect') return ['auto', ...readTransitionNames()];
}

/** JSDoc wraps its lines; a tooltip or a table cell wraps them again. */
const unwrap = (key, value) =>
  ['description', 'summary'].includes(key) ? value.replace(/(?<!\n)\n(?![\n-])/g, ' ') : value;

function analyze(tags) {
  const bases = readdirSync(inRepo('src/elements/internal')).map(
    (n) => `src/elements/internal/${n}`,
  );
  const modules = [...bases, ...tags.map(classFile)].map((path) =>
    ts.createSourceFile(path, readFileSync(inRepo(path), 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  return JSON.parse(JSON.stringify(create({ modules, plugins: litPlugin() })), unwrap);
}

function describeTag(tagName, found, properties) {
  const members = (found.members ?? [])
    .filter(isPublic)
    .map((member) => ({ ...member, ...properties[member.name] }));
  const attributes = (found.attributes ?? []).flatMap((attribute) => {
    if (!attribute.fieldName) return attribute;
    const field = members.find(({ name }) => name === attribute.fieldName);
    if (!field) return [];
    const { type, description, values = namesFor(attribute) } = field;
    return { ...attribute, type, description, default: field.default, values };
  });
  // The analyzer also guesses at events from calls of `dispatchEvent`. Only `@fires` is a promise.
  const events = (found.events ?? []).filter(({ name, description }) => name && description);
  const description = found.description || found.summary;
  return { ...found, description, tagName, customElement: true, members, attributes, events };
}

/**
 * The manifest, with only what users may rely on. Beyond the standard, an attribute whose type
 * names keywords lists them in `values`; it may take other text as well.
 */
export function readManifest() {
  const tags = tagNames();
  const { modules, schemaVersion } = analyze(tags);
  const properties = readProperties(tags.map(classFile));
  const modulesOf = (tag) => {
    const { declarations } = modules.find(({ path }) => path === classFile(tag));
    const found = declarations.find(({ kind, summary }) => kind === 'class' && summary);
    if (!found) throw new Error(`${classFile(tag)} has no class with a @summary. Give it one.`);
    const declaration = { name: found.name, module: classFile(tag) };
    const exported = { kind: 'js', name: found.name, declaration };
    return [
      {
        kind: 'javascript-module',
        path: classFile(tag),
        declarations: [describeTag(tag, found, properties[found.name])],
        exports: [exported],
      },
      {
        kind: 'javascript-module',
        path: `src/elements/${tag}/define.ts`,
        declarations: [],
        exports: [exported, { kind: 'custom-element-definition', name: tag, declaration }],
      },
    ];
  };
  const manifest = { schemaVersion, readme: 'README.md', modules: tags.flatMap(modulesOf) };
  const toBuilt = (key, value) => (['path', 'module'].includes(key) ? builtFile(value) : value);
  return JSON.parse(JSON.stringify(manifest), toBuilt);
}
