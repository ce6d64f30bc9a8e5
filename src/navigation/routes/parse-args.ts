import { SegueError } from '../../support/segue-error.js';
import { basicArgs, type Arg } from './arg-types.js';

const SCALAR_TYPES = ['string', 'int', 'float', 'boolean'] as const;

/** What separates declarations: a semicolon, a line break, or a comma before the next `name:`. */
const SEPARATOR = /[;\n]|,(?= ?[\w-]+ ?\?? ?:)/;

/** `name?: type = default`. It captures the name, the `?`, the type and the default. */
const DECLARATION = /^([a-z_][\w-]*) ?(\?)? ?:([^=]+)(?:=(.*))?$/i;

/** `(a|b)[]?`. It captures the type without its parentheses, the `[]` and the `?`. */
const TYPE = /^\(?([^()[\]?:]+)\)? ?(\[ ?\])? ?(\?)?$/;

const unquote = (text: string) => text.trim().replace(/^(['"])(.*)\1$/, '$2');

const badDeclaration = (declaration: string, hint: string) =>
  new SegueError('bad-args', `The argument "${declaration}" cannot be read. ${hint}`);

/** Parses a type without its modifiers: `int`, or an enum such as `about|map`. */
function parseBaseType(text: string): Arg | undefined {
  if (!text.includes('|')) {
    const name = SCALAR_TYPES.find((type) => type === text.trim().toLowerCase());
    return name && basicArgs[name];
  }
  const words = text.split('|').map(unquote) as [string, ...string[]];
  return words.includes('') ? undefined : basicArgs.oneOf(...words);
}

/** Parses a default: one value or, for a list, `a, b` with or without square brackets. */
function parseDefault(text: string, { spec }: Arg): NonNullable<unknown> {
  // Text of the wrong type is passed on as it is, so that `default()` names it in its error.
  const read = (item: string) => spec.type.read(unquote(item)) ?? item.trim();
  if (!spec.list) return read(text);
  const items = text.trim().replace(/^\[(.*)\]$/, '$1');
  return items.trim().split(',').filter(Boolean).map(read);
}

function parseDeclaration(declaration: string): [name: string, Arg] {
  const [, name, markOnName, typeText, defaultText] = DECLARATION.exec(declaration) ?? [];
  if (!name || !typeText) {
    throw badDeclaration(declaration, 'Write it as "name: type", such as "id: int".');
  }

  const [, baseText = '', brackets, markOnType] = TYPE.exec(typeText.trim()) ?? [];
  const base = parseBaseType(baseText);
  if (!base) {
    const hint = `Use ${SCALAR_TYPES.join(', ')} or an enum a|b, then [] or ? if needed.`;
    throw badDeclaration(declaration, hint);
  }

  const arg = brackets ? base.array() : base;
  if (defaultText !== undefined) return [name, arg.default(parseDefault(defaultText, arg))];
  return [name, markOnName || markOnType ? arg.optional() : arg];
}

/** Parses an `args` attribute, such as `id: int; tab: about|map = about; q: string?`. */
export function parseArgs(text: string): Record<string, Arg> {
  const args = new Map<string, Arg>();
  // With runs of spaces collapsed, the patterns above need no ` *`, which could backtrack for long.
  const collapsed = text.replace(/[^\S\n]+/g, ' ');
  for (const piece of collapsed.split(SEPARATOR)) {
    const declaration = piece.trim().replace(/,$/, '');
    if (!declaration) continue;
    const [name, arg] = parseDeclaration(declaration);
    if (args.has(name)) {
      throw badDeclaration(declaration, `"${name}" is declared twice; remove one.`);
    }
    args.set(name, arg);
  }
  return Object.fromEntries(args);
}
