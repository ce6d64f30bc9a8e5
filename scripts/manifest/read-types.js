import ts from 'typescript';
import { inRepo } from '../in-repo.js';
import { unwrapLines } from './read-jsdoc.js';
import { programOf } from './read-source.js';

const ENTRY = 'src/index.ts';

/** The types whose members are listed too, because a tag's properties hand them to the user. */
const TYPES_WITH_MEMBERS = ['Nav', 'Run', 'Palette'];

/** Reads the name, description and members of each exported type from its JSDoc, for Storybook. */
export function readTypes() {
  const program = programOf([ENTRY]);
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(inRepo(ENTRY)));
  const descriptionOf = (symbol) =>
    unwrapLines(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

  const membersOf = (symbol) =>
    checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter(({ declarations }) => declarations.some(isInSource))
      .map((member) => ({
        name: member.name,
        description: descriptionOf(member),
        type: { text: checker.typeToString(checker.getTypeOfSymbol(member)) },
      }));

  return checker.getExportsOfModule(entry).flatMap((exported) => {
    const { name, flags } = exported;
    const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
    const members = TYPES_WITH_MEMBERS.includes(name) ? membersOf(symbol) : [];
    return { name, description: descriptionOf(symbol), members };
  });
}

const isInSource = (declaration) => !declaration.getSourceFile().isDeclarationFile;
