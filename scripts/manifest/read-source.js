import ts from 'typescript';
import { inRepo } from '../in-repo.js';

/** A TypeScript program of these source files, with the package's own compiler options. */
export function programOf(paths) {
  const { config } = ts.readConfigFile(inRepo('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inRepo(''));
  return ts.createProgram(paths.map(inRepo), options);
}

/** A property's type, the keywords that the type allows, and a default that is a number. */
function describeProperty(member, checker) {
  const type = checker.getTypeAtLocation(member);
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const details = { type: { text: text.replaceAll('"', "'") } };

  const variants = type.isUnion() ? type.types : [type];
  const keywords = variants.filter((variant) => variant.isStringLiteral());
  if (keywords.length) details.values = keywords.map(({ value }) => value).sort();

  const initial = member.initializer && checker.getTypeAtLocation(member.initializer);
  if (initial?.isNumberLiteral()) details.default = String(initial.value);
  return details;
}

/**
 * What the compiler knows of each decorated property, as `{ Class: { property: details } }`. The
 * manifest's analyzer sees only the source text of a type or default, which often names something
 * private.
 */
export function readProperties(paths) {
  const program = programOf(paths);
  const checker = program.getTypeChecker();
  const propertiesOf = ({ members }) =>
    Object.fromEntries(
      members
        .filter(ts.getDecorators)
        .map((member) => [member.name.getText(), describeProperty(member, checker)]),
    );
  const classes = paths.flatMap((path) =>
    program.getSourceFile(inRepo(path)).statements.filter(ts.isClassDeclaration),
  );
  return Object.fromEntries(classes.map((node) => [node.name.text, propertiesOf(node)]));
}

/** Every node of a file's syntax tree. */
export function* nodesOf(node) {
  yield node;
  for (const child of node.getChildren()) yield* nodesOf(child);
}

/** A source file's syntax tree, without types. */
export const parse = (path) =>
  ts.createSourceFile(path, ts.sys.readFile(inRepo(path)), ts.ScriptTarget.ES2022, true);

/** The names of the built-in transitions, from the list that the package checks names against. */
export function readTransitionNames() {
  const path = 'src/motion/effects/registry.ts';
  const declaration = [...nodesOf(parse(path))]
    .filter(ts.isVariableDeclaration)
    .find(({ name }) => name.text === 'BUILT_IN_NAMES');
  if (!declaration) throw new Error(`BUILT_IN_NAMES is no longer in ${path}.`);
  return [...nodesOf(declaration)].filter(ts.isStringLiteral).map(({ text }) => text);
}
