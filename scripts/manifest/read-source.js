import ts from 'typescript';
import { inRepo } from '../in-repo.js';

/** A TypeScript program of these source files, with the package's own compiler options. */
export function programOf(paths) {
  const { config } = ts.readConfigFile(inRepo('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inRepo(''));
  return ts.createProgram(paths.map(inRepo), options);
}

/**
 * What the compiler knows of each decorated property, as `{ Class: { property: facts } }`: the
 * keywords that it allows, its type and its default. The analyzer sees only their text, and that
 * often names something private.
 */
export function readProperties(paths) {
  const program = programOf(paths);
  const checker = program.getTypeChecker();
  const factsOf = (member) => {
    const type = checker.getTypeAtLocation(member);
    const words = (type.isUnion() ? type.types : [type]).filter((part) => part.isStringLiteral());
    const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    const initial = member.initializer && checker.getTypeAtLocation(member.initializer);
    return {
      type: { text: text.replaceAll('"', "'") },
      ...(words.length > 0 && { values: words.map(({ value }) => value).sort() }),
      ...(initial?.isNumberLiteral() && { default: String(initial.value) }),
    };
  };
  const classes = paths.flatMap((path) =>
    program.getSourceFile(inRepo(path)).statements.filter(ts.isClassDeclaration),
  );
  const named = (member) => [member.name.getText(), factsOf(member)];
  return Object.fromEntries(
    classes.map(({ name, members }) => [
      name.text,
      Object.fromEntries(members.filter(ts.getDecorators).map(named)),
    ]),
  );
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
