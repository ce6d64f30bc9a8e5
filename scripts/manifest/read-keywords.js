import ts from 'typescript';
import { inRepo } from '../in-repo.js';

/** A TypeScript program of these source files, with the package's own compiler options. */
export function programOf(paths) {
  const { config } = ts.readConfigFile(inRepo('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inRepo(''));
  return ts.createProgram(paths.map(inRepo), options);
}

/**
 * The keywords that each property's type allows, as `{ Class: { property: ['a', 'b'] } }`. The
 * analyzer sees only a type's text, and that is often an alias.
 */
export function readKeywords(paths) {
  const program = programOf(paths);
  const checker = program.getTypeChecker();
  const keywordsOf = (member) => {
    const type = checker.getTypeAtLocation(member);
    const words = (type.isUnion() ? type.types : [type]).filter((part) => part.isStringLiteral());
    return words.length ? [[member.name.getText(), words.map(({ value }) => value).sort()]] : [];
  };
  const classes = paths.flatMap((path) =>
    program.getSourceFile(inRepo(path)).statements.filter(ts.isClassDeclaration),
  );
  return Object.fromEntries(
    classes.map(({ name, members }) => [
      name.text,
      Object.fromEntries(members.filter(ts.getDecorators).flatMap(keywordsOf)),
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

/** The names of the built-in transitions: the keys of the table that has `fade-through`. */
export function readTransitionNames() {
  const path = 'src/motion/named-transitions.ts';
  const names = [...nodesOf(parse(path))]
    .filter(ts.isObjectLiteralExpression)
    .map(({ properties }) => properties.map(({ name }) => name?.text))
    .find((keys) => keys.includes('fade-through'));
  if (!names) throw new Error(`The table of built-in transitions has left ${path}.`);
  return names;
}
