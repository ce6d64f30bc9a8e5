// Every name that users may rely on, one to a line.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { inRepo } from '../in-repo.js';
import { globalAttributes, themeVariables } from './editor-data.js';
import { readManifest, tagsOf } from './read-manifest.js';
import { nodesOf, parse, programOf, readTransitionNames } from './read-source.js';

export const SNAPSHOT = 'test/release/package/public-api.txt';

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const isOwnAndPublic = (member) =>
  /^[a-z]\w*$/i.test(member.name) &&
  !member.getJsDocTags().some(({ name }) => name === 'internal') &&
  member.declarations?.some(
    (node) =>
      !node.getSourceFile().isDeclarationFile && !(ts.getCombinedModifierFlags(node) & HIDDEN),
  );

/** The members of an interface, class or object, and the keywords of a union. */
function* partsOf(name, type) {
  for (const part of type.isUnion() ? type.types : [type]) {
    if (part.isStringLiteral()) yield `keyword ${name} '${part.value}'`;
    else
      for (const member of part.getProperties().filter(isOwnAndPublic))
        yield `member ${name}.${member.name}`;
  }
}

function* exportsOf(tagClasses) {
  const { name, exports } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
  const modules = [];
  for (const [path, target] of Object.entries(exports)) {
    const entry = name + path.slice(1);
    const source = target.types?.replace(/^\.\/dist\/(.*)\.d\.ts$/, 'src/$1.ts');
    if (source) modules.push([entry, source]);
    yield `entry ${entry}`;
  }
  const program = programOf(modules.map(([, source]) => source));
  const checker = program.getTypeChecker();
  for (const [entry, source] of modules) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(inRepo(source)));
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      const isValue = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly;
      yield `${isValue ? 'value' : 'type'} ${entry} ${exported.name}`;

      if (tagClasses.includes(exported.name)) continue;
      // Each framework has its own idea of the same name.
      const scope = /^src\/frameworks\/(\w+)/.exec(source)?.[1];
      const type =
        symbol.flags & ts.SymbolFlags.Type
          ? checker.getDeclaredTypeOfSymbol(symbol)
          : checker.getTypeOfSymbol(symbol);
      yield* partsOf(scope ? `${scope}/${exported.name}` : exported.name, type);
    }
  }
}

function* surfaceOf(tag) {
  const lists = {
    attribute: tag.attributes,
    property: tag.members.filter(({ kind }) => kind === 'field'),
    method: tag.members.filter(({ kind }) => kind === 'method'),
    event: tag.events,
    slot: tag.slots,
    part: tag.cssParts,
    variable: tag.cssProperties,
  };
  yield `tag ${tag.tagName}`;
  for (const [kind, items = []] of Object.entries(lists)) {
    for (const { name } of items) yield `tag ${tag.tagName} ${kind} ${name || '(default)'}`;
  }
}

/** The first argument of every `new SegueError()` and `wrapError()`, where that is a code. */
export function readErrorCodes() {
  const codes = readdirSync(inRepo('src'), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...nodesOf(parse(`src/${path}`))])
    .filter((node) => ['SegueError', 'wrapError'].includes(node.expression?.text) && node.arguments)
    .map(({ arguments: [code] }) => code)
    .flatMap((code) => (ts.isConditionalExpression(code) ? [code.whenTrue, code.whenFalse] : code))
    .filter((code) => ts.isStringLiteral(code) && /^[a-z-]+$/.test(code.text));
  return [...new Set(codes.map(({ text }) => text))].sort();
}

export function readPublicApi() {
  const tags = tagsOf(readManifest());
  const lines = [
    ...exportsOf(tags.map(({ name }) => name)),
    ...tags.flatMap((tag) => [...surfaceOf(tag)]),
    ...globalAttributes().map(({ name }) => `attribute ${name}`),
    ...readTransitionNames().map((name) => `transition ${name}`),
    ...readdirSync(inRepo('themes')).map((name) => `theme ${name}`),
    ...themeVariables().map((name) => `variable ${name}`),
    ...readErrorCodes().map((code) => `error ${code}`),
  ];
  return [...new Set(lines)].sort();
}

/** How today's API differs from the snapshot. */
export function compareWithSnapshot(lines = readPublicApi()) {
  const promised = readFileSync(inRepo(SNAPSHOT), 'utf8').split(/\r?\n/).filter(Boolean);
  return {
    removed: promised.filter((line) => !lines.includes(line)),
    added: lines.filter((line) => !promised.includes(line)),
  };
}
