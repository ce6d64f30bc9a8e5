import ts from 'typescript';
import { inRepo } from '../in-repo.js';
import { programOf } from './read-source.js';

const ENTRY = 'src/motion/index.ts';

/** The interfaces that declare the options which every effect takes. */
const COMMON_INTERFACES = ['EffectOptions', 'TimingOptions'];

/**
 * Reads the name, description and options of each built-in effect from its JSDoc, for Storybook's
 * tables. A built-in effect is a function that the motion entry exports and that returns an `Effect`.
 */
export function readEffects() {
  const program = programOf([ENTRY]);
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(inRepo(ENTRY)));
  const exported = checker
    .getExportsOfModule(entry)
    .map((symbol) => ({ name: symbol.name, symbol: resolveAlias(symbol, checker) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const commonOptions = checker.getDeclaredTypeOfSymbol(
    exported.find(({ name }) => name === 'EffectOptions').symbol,
  );

  return exported.flatMap(({ name, symbol }) => {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    if (signature?.getReturnType().symbol?.name !== 'Effect') return [];
    const options = ownOptionsType(signature, checker) ?? commonOptions;
    return {
      name,
      description: descriptionOf(symbol, checker),
      options: options.getProperties().map((option) => readOption(option, checker)),
    };
  });
}

function resolveAlias(symbol, checker) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The type of an effect's options parameter. A group has none: it takes a list of arguments. */
function ownOptionsType(signature, checker) {
  const [parameter] = signature.parameters;
  if (!parameter || parameter.valueDeclaration.dotDotDotToken) return undefined;
  return checker.getTypeOfSymbol(parameter).getNonNullableType();
}

function readOption(symbol, checker) {
  const [declaration] = symbol.declarations;
  return {
    name: symbol.name,
    type: { text: onOneLine(declaration.type.getText()) },
    description: descriptionOf(symbol, checker),
    isCommon: COMMON_INTERFACES.includes(declaration.parent.name?.text),
  };
}

function descriptionOf(symbol, checker) {
  return onOneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
}

function onOneLine(text) {
  return text.replace(/\s+/g, ' ');
}
