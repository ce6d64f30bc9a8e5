import ts from 'typescript';
import { inRepo } from '../in-repo.js';
import { programOf } from './read-source.js';

const ENTRY = 'src/motion/index.ts';

/**
 * The built-in effects, with their options: every function of the motion entry that gives an
 * `Effect`, but for those that define new ones.
 */
export function readEffects() {
  const program = programOf([ENTRY]);
  const checker = program.getTypeChecker();
  const docsOf = (symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  const optionOf = (symbol) => {
    const [{ type, parent }] = symbol.declarations;
    return {
      name: symbol.name,
      type: { text: type.getText().replace(/\s+/g, ' ') },
      description: docsOf(symbol),
      isCommon: ['EffectOptions', 'TimingOptions'].includes(parent.name?.text),
    };
  };
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(inRepo(ENTRY))),
  );
  const common = exported.find(({ name }) => name === 'EffectOptions');
  exported.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return exported.flatMap((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    if (signature?.getReturnType().symbol?.name !== 'Effect') return [];
    if (alias.name.startsWith('define')) return [];
    const [first] = signature.parameters;
    // A group takes the common options among its effects.
    const options =
      !first || first.valueDeclaration.dotDotDotToken
        ? checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(common))
        : checker.getTypeOfSymbol(first).getNonNullableType();
    return {
      name: alias.name,
      description: docsOf(symbol),
      options: options.getProperties().map(optionOf),
    };
  });
}
