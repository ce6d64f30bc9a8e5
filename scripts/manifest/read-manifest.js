// The tags' Custom Elements Manifest, read from the source and its JSDoc.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { inRepo } from '../in-repo.js';
import { readJsDoc, unwrapLines } from './read-jsdoc.js';
import { readProperties, readTransitionNames } from './read-source.js';

const BASE_CLASS_FOLDER = 'src/elements/internal';

const classFile = (tagName) => `src/elements/${tagName}/${tagName}.ts`;
const defineFile = (tagName) => `src/elements/${tagName}/define.ts`;
const builtFile = (path) => path.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js');

/** The name of every tag. Each has a folder of that name, with a `define.ts`. */
export const tagNames = () =>
  readdirSync(inRepo('src/elements'))
    .filter((name) => existsSync(inRepo(defineFile(name))))
    .sort();

/** The declarations of a manifest that are tags. */
export const tagsOf = (manifest) =>
  manifest.modules.flatMap((module) => module.declarations).filter(({ tagName }) => tagName);

/** A deep copy of `data` in which `change` has been applied to the values of the given keys. */
const mapFields = (data, keys, change) =>
  JSON.parse(JSON.stringify(data), (key, value) => (keys.includes(key) ? change(value) : value));

/**
 * Parses a file with the analyzer's own version of TypeScript, whose nodes alone it understands.
 */
const parseForAnalyzer = (path) =>
  ts.createSourceFile(path, readFileSync(inRepo(path), 'utf8'), ts.ScriptTarget.ES2022, true);

/** An analyzer plug-in that gives each tag's class its summary, description and examples. */
const classDocsPlugin = {
  name: 'segue-class-docs',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node) || !node.jsDoc) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
    if (declaration) Object.assign(declaration, readJsDoc(node.jsDoc.at(-1).getText()));
  },
};

/**
 * Runs the analyzer on the tags' classes, and on the base classes that they inherit members from.
 */
function analyze(names) {
  const baseClassFiles = readdirSync(inRepo(BASE_CLASS_FOLDER), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `${BASE_CLASS_FOLDER}/${path}`);
  const modules = [...baseClassFiles, ...names.map(classFile)].map(parseForAnalyzer);
  const manifest = create({ modules, plugins: [...litPlugin(), classDocsPlugin] });
  // JSDoc wraps its lines, and a tooltip or a table cell would wrap them again.
  return mapFields(manifest, ['description'], unwrapLines);
}

/** Whether users may rely on a member. An override without JSDoc, like `render`, does not count. */
function isPublic({ name, privacy = 'public', static: isStatic, description, attribute }) {
  const hasPlainName = /^[a-z]\w*$/i.test(name);
  return privacy === 'public' && !isStatic && hasPlainName && Boolean(description || attribute);
}

/** The keywords of an attribute that takes any registered name, and whose type so lists none. */
function builtInNamesFor({ name }) {
  if (name === 'transition') return readTransitionNames();
  if (name === 'effect') return ['auto', ...readTransitionNames()];
  return undefined;
}

/** The attributes that have a public property, described as that is, and those that have none. */
function describeAttributes(attributes, members) {
  return attributes.flatMap((attribute) => {
    if (!attribute.fieldName) return attribute;
    const property = members.find(({ name }) => name === attribute.fieldName);
    if (!property) return [];
    const { type, description, values = builtInNamesFor(attribute) } = property;
    return { ...attribute, type, description, default: property.default, values };
  });
}

/** Narrows the analyzer's declaration to what is public, and adds what the compiler knows. */
function describeTag(tagName, declaration, properties) {
  const members = (declaration.members ?? [])
    .filter(isPublic)
    .map((member) => ({ ...member, ...properties[member.name] }));
  const attributes = describeAttributes(declaration.attributes ?? [], members);
  // The analyzer also guesses events from calls of `dispatchEvent`. Only those with `@fires` are
  // public, and only those have a description.
  const events = (declaration.events ?? []).filter(({ name, description }) => name && description);
  return { ...declaration, tagName, customElement: true, members, attributes, events };
}

/** The manifest's two modules for a tag: the one with its class, and the one that defines it. */
function modulesOf(tag) {
  const { name, tagName } = tag;
  const declaration = { name, module: classFile(tagName) };
  const classExport = { kind: 'js', name, declaration };
  const definition = { kind: 'custom-element-definition', name: tagName, declaration };
  const kind = 'javascript-module';
  return [
    { kind, path: classFile(tagName), declarations: [tag], exports: [classExport] },
    { kind, path: defineFile(tagName), declarations: [], exports: [classExport, definition] },
  ];
}

/**
 * The manifest, with only what users may rely on. It has two fields beyond the standard: a tag's
 * `examples`, and the `values` of an attribute that has keywords. It may take other text as well.
 */
export function readManifest() {
  const names = tagNames();
  const { modules, schemaVersion } = analyze(names);
  const propertiesByClass = readProperties(names.map(classFile));

  const tags = names.map((tagName) => {
    const { declarations } = modules.find(({ path }) => path === classFile(tagName));
    const declaration = declarations.find(({ kind, summary }) => kind === 'class' && summary);
    if (!declaration) {
      throw new Error(`${classFile(tagName)} has no class with a @summary. Give it one.`);
    }
    return describeTag(tagName, declaration, propertiesByClass[declaration.name]);
  });
  const manifest = { schemaVersion, readme: 'README.md', modules: tags.flatMap(modulesOf) };
  return mapFields(manifest, ['path', 'module'], builtFile);
}
