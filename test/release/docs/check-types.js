import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { inRepo } from '../../../scripts/in-repo.js';

/** Packages of the reader's own, which the examples import and this repository does not install. */
const FOREIGN = ['@angular/*', '@vitejs/*', 'react-router', 'react-router/*', 'zod', 'next/*'];

/** Makes `folder` a project that has the built package installed, and its frameworks. */
export function makeProject(folder) {
  mkdirSync(join(folder, 'node_modules'));
  const link = (target, name) =>
    symlinkSync(target, join(folder, 'node_modules', name), 'junction');
  link(inRepo(''), 'segue-elements');
  for (const name of readdirSync(inRepo('node_modules')))
    link(inRepo(`node_modules/${name}`), name);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(
    join(folder, 'ambient.d.ts'),
    ts.sys.readFile(inRepo('test/release/docs/ambient.d.ts')),
  );
  const modules = [...FOREIGN, '*.css'].map((name) => `declare module '${name}';`);
  writeFileSync(join(folder, 'foreign.d.ts'), modules.join('\n'));
}

/** Saves a block in its page's folder, under the name in its first comment if it has one. */
export function save(folder, { path, line, language, code }) {
  const [, name = `${line}.${language}`] = /^\/\/ ([\w./-]+\.[jt]sx?)\n/.exec(code) ?? [];
  const file = join(folder, path, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
  return file;
}

/** Gives a function from a file to its faults. TypeScript is held to `strict`; JavaScript is not. */
export function typeCheck(folder, files) {
  const programOf = (strict) => {
    const { options } = ts.convertCompilerOptionsFromJson(
      {
        strict,
        checkJs: true,
        noEmit: true,
        skipLibCheck: true,
        jsx: 'react-jsx',
        module: 'preserve',
        moduleDetection: 'force',
        target: 'esnext',
        experimentalDecorators: true,
        types: ['node'],
        typeRoots: ['node_modules/@types'],
      },
      folder,
    );
    const ambient = ['ambient.d.ts', 'foreign.d.ts'].map((name) => join(folder, name));
    return ts.createProgram([...ambient, ...files], options);
  };
  const [loose, strict] = [false, true].map(programOf);
  return (file) => {
    const program = /\.tsx?$/.test(file) ? strict : loose;
    const source = program.getSourceFile(file);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(
      ({ start, messageText }) =>
        `Line ${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  };
}
