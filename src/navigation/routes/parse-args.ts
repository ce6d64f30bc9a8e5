import { SegueError } from '../../support/segue-error.js';
import { textArg, type Arg } from './arg-types.js';

const SCALARS = ['string', 'int', 'float', 'boolean'] as const;

// Semicolons and line breaks part declarations, and so does a comma before the next `name:`.
const SEPARATOR = /[;\n]|,(?= ?[\w-]+ ?\?? ?:)/;
const DECLARATION = /^([a-z_][\w-]*) ?(\?)? ?:([^=]+)(?:=(.*))?$/i;
const TYPE = /^\(?([^()[\]?:]+)\)? ?(\[ ?\])? ?(\?)?$/;

const unquote = (text: string) => text.trim().replace(/^(['"])(.*)\1$/, '$2');

function refuse(declaration: string, mend: string): never {
  throw new SegueError('bad-args', `The argument "${declaration}" cannot be read. ${mend}`);
}

function parseScalar(text: string): Arg | undefined {
  if (!text.includes('|')) {
    const name = SCALARS.find((scalar) => scalar === text.trim().toLowerCase());
    return name && textArg[name];
  }
  const words = text.split('|').map(unquote) as [string, ...string[]];
  return words.includes('') ? undefined : textArg.oneOf(...words);
}

function parseDeclaration(declaration: string): [string, Arg] {
  const [, name, optionalName, typeText, fallback] = DECLARATION.exec(declaration) ?? [];
  if (!name || !typeText) refuse(declaration, 'Write it as "name: type", such as "id: int".');

  const [, scalar = '', list, optionalType] = TYPE.exec(typeText.trim()) ?? [];
  let parsed =
    parseScalar(scalar) ??
    refuse(declaration, `Use ${SCALARS.join(', ')} or an enum a|b, then [] or ? if needed.`);
  if (list) parsed = parsed.array();
  const isOptional = optionalName || optionalType;
  if (fallback === undefined) return [name, isOptional ? parsed.optional() : parsed];

  const { type } = parsed.spec;
  const read = (text: string) => type.read(unquote(text)) ?? text.trim();
  const items = fallback
    .trim()
    .replace(/^\[(.*)\]$/, '$1')
    .trim();
  return [name, parsed.default(list ? items.split(',').filter(Boolean).map(read) : read(fallback))];
}

/** Reads an `args` attribute, such as `id: int; tab: about|map = about; q: string?`. */
export function parseArgs(text: string): Record<string, Arg> {
  const args = new Map<string, Arg>();
  for (const piece of text.replace(/[^\S\n]+/g, ' ').split(SEPARATOR)) {
    const declaration = piece.trim().replace(/,$/, '');
    if (!declaration) continue;
    const [name, parsed] = parseDeclaration(declaration);
    if (args.has(name)) refuse(declaration, `"${name}" is declared twice; remove one.`);
    args.set(name, parsed);
  }
  return Object.fromEntries(args);
}
