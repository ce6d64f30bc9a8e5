// Lists every name that users may rely on, one to a line, for comparison with the snapshot.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { inRepo } from '../in-repo.js';
import { globalAttributes, themeVariables } from './global-names.js';
import { readManifest, tagsOf } from './read-manifest.js';
import { nodesOf, parse, programOf, readTransitionNames } from './read-source.js';

export const SNAPSHOT = 'test/release/package/public-api.txt';

const NON_PUBLIC_MODIFIERS = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
/** The class and the function that take an error code as their first argument. */
const ERROR_FACTORIES = ['SegueError', 'wrapError'];

/** Whether a member is public, and declared in this package instead of the DOM or a framework. */
function isOwnAndPublic(member) {
  const hasPlainName = /^[a-z]\w*$/i.test(member.name);
  const isInternal = member.getJsDocTags().some(({ name }) => name === 'internal');
  const isPublicInSource = (declaration) =>
    !declaration.getSourceFile().isDeclarationFile &&
    !(ts.getCombinedModifierFlags(declaration) & NON_PUBLIC_MODIFIERS);
  return hasPlainName && !isInternal && member.declarations?.some(isPublicInSource);
}

/** The members of an interface, class or object, and the keywords of a union. */
function* memberLines(name, type) {
  for (const variant of type.isUnion() ? type.types : [type]) {
    if (variant.isStringLiteral()) {
      yield `keyword ${name} '${variant.value}'`;
      continue;
    }
    for (const member of variant.getProperties().filter(isOwnAndPublic)) {
      yield `member ${name}.${member.name}`;
    }
  }
}

/**
 * The package's entry points, as `{ specifier, source }`. Only one with types has a source file.
 */
function readEntryPoints() {
  const { name, exports } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
  return Object.entries(exports).map(([path, target]) => ({
    specifier: name + path.slice(1),
    source: target.types?.replace(/^\.\/dist\/(.*)\.d\.ts$/, 'src/$1.ts'),
  }));
}

/** The exports of one entry point, and their members. The manifest has those of `tagClasses`. */
function* exportLines({ specifier, source }, program, tagClasses) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(inRepo(source)));
  // React, Vue and Svelte export different things under the same names.
  const framework = /^src\/frameworks\/(\w+)/.exec(source)?.[1];
  const prefix = framework ? `${framework}/` : '';

  for (const exported of checker.getExportsOfModule(module)) {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    const isValue = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly;
    yield `${isValue ? 'value' : 'type'} ${specifier} ${exported.name}`;

    if (tagClasses.includes(exported.name)) continue;
    const type =
      symbol.flags & ts.SymbolFlags.Type
        ? checker.getDeclaredTypeOfSymbol(symbol)
        : checker.getTypeOfSymbol(symbol);
    yield* memberLines(prefix + exported.name, type);
  }
}

function* entryPointLines(tagClasses) {
  const entryPoints = readEntryPoints();
  const modules = entryPoints.filter(({ source }) => source);
  const program = programOf(modules.map(({ source }) => source));
  for (const { specifier } of entryPoints) yield `entry ${specifier}`;
  for (const module of modules) yield* exportLines(module, program, tagClasses);
}

function* tagLines(tag) {
  const itemsByKind = {
    attribute: tag.attributes,
    property: tag.members.filter(({ kind }) => kind === 'field'),
    method: tag.members.filter(({ kind }) => kind === 'method'),
    event: tag.events,
    slot: tag.slots,
    part: tag.cssParts,
    variable: tag.cssProperties,
  };
  yield `tag ${tag.tagName}`;
  for (const [kind, items = []] of Object.entries(itemsByKind)) {
    for (const { name } of items) yield `tag ${tag.tagName} ${kind} ${name || '(default)'}`;
  }
}

/** Every error code in the source. A code is found only where it is written out in the call. */
export function readErrorCodes() {
  const makesError = (node) => ERROR_FACTORIES.includes(node.expression?.text) && node.arguments;
  const branchesOf = (node) =>
    ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse] : [node];
  const isCode = (node) => ts.isStringLiteral(node) && /^[a-z-]+$/.test(node.text);

  return readdirSync(inRepo('src'), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...nodesOf(parse(`src/${path}`))])
    .filter(makesError)
    .flatMap((call) => branchesOf(call.arguments[0]))
    .filter(isCode)
    .map(({ text }) => text);
}

/** The public API as sorted lines, such as `tag nav-host attribute keep` or `error no-route`. */
export function readPublicApi() {
  const tags = tagsOf(readManifest());
  const lines = [
    ...entryPointLines(tags.map(({ name }) => name)),
    ...tags.flatMap((tag) => [...tagLines(tag)]),
    ...globalAttributes().map(({ name }) => `attribute ${name}`),
    ...readTransitionNames().map((name) => `transition ${name}`),
    ...readdirSync(inRepo('themes')).map((name) => `theme ${name}`),
    ...themeVariables().map((name) => `variable ${name}`),
    ...readErrorCodes().map((code) => `error ${code}`),
  ];
  return [...new Set(lines)].sort();
}

/** The lines that the source has `removed` from the snapshot, and those that it has `added`. */
export function compareWithSnapshot(lines = readPublicApi()) {
  const snapshot = readFileSync(inRepo(SNAPSHOT), 'utf8').split(/\r?\n/).filter(Boolean);
  return {
    removed: snapshot.filter((line) => !lines.includes(line)),
    added: lines.filter((line) => !snapshot.includes(line)),
  };
}
