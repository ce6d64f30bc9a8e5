import ts from 'typescript';
import { inRepo } from '../in-repo.js';
import { programOf } from './read-source.js';

/** The entry points whose functions take options. */
const ENTRIES = ['src/motion/index.ts', 'src/color/index.ts', 'src/navigation/index.ts'];
/** The base class of the tags that open and close, whose methods take options too. */
const TOGGLE_ELEMENT = 'src/elements/internal/toggle-element.ts';
const TYPES_WITH_METHODS = ['Nav', 'Capture', 'ToggleElement'];

/** The options of every public function and method, as `{ fade: ['delay', 'duration', …] }`. */
export function readOptionNames() {
  const paths = [...ENTRIES, TOGGLE_ELEMENT];
  const program = programOf(paths);
  const checker = program.getTypeChecker();
  const exported = paths.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(inRepo(path)))),
  );
  const methods = exported
    .filter(({ name }) => TYPES_WITH_METHODS.includes(name))
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .filter(isDeclaredInSource);

  const entries = [...exported, ...methods]
    .map((symbol) => [symbol.name, optionNamesOf(symbol, checker)])
    .filter(([, names]) => names.length)
    .sort(([a], [b]) => a.localeCompare(b, 'en'));
  return Object.fromEntries(entries);
}

const isDeclaredInSource = ({ declarations }) =>
  declarations?.some((declaration) => !declaration.getSourceFile().isDeclarationFile);

function optionNamesOf(symbol, checker) {
  const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const parameter = signature?.parameters.find(({ name }) => /^options$|AndOptions$/.test(name));
  if (!parameter) return [];

  // A group takes its options as one of a list of arguments, and `spring()` takes a name too.
  const variantsOf = (type) => (type.isUnion() ? type.types.flatMap(variantsOf) : [type]);
  const itemsOf = (type) =>
    checker.isArrayLikeType(type) && !(type.flags & ts.TypeFlags.StringLike)
      ? checker.getTypeArguments(type)
      : [type];
  const properties = variantsOf(checker.getTypeOfSymbol(parameter))
    .flatMap(itemsOf)
    .filter((type) => type.symbol?.name !== 'Effect')
    .flatMap((type) => type.getProperties())
    .filter(isDeclaredInSource);
  return [...new Set(properties.map(({ name }) => name))].sort();
}
