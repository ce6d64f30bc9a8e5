import { basicArgs, type Arg } from './arg-types.js';

const SCALAR_TYPES = ['string', 'int', 'float', 'boolean'] as const;

/** What separates declarations: a semicolon, a line break, or a comma before the next `name:`. */
const SEPARATOR = /[;\n]|,(?= ?[\w-]+ ?\?? ?:)/;

/** `name?: type = default`. It captures the name, the `?`, the type and the default. */
const DECLARATION = /^([a-z_][\w-]*) ?(\?)? ?:([^=]+)(?:=(.*))?$/i;

/** `(a|b)[]?`. It captures the type without its parentheses, the `[]` and the `?`. */
const TYPE = /^\(?([^()[\]?:]+)\)? ?(\[ ?\])? ?(\?)?$/;

const unquote = (text: string) => text.trim().replace(/^(['"])(.*)\1$/, '$2');

/** Why a declaration cannot be used: it has another form, its type is unknown, or its name is taken. */
export type ArgFault = 'form' | 'type' | 'duplicate';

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

function parseDeclaration(declaration: string): [name: string, Arg] | ArgFault {
  const [, name, markOnName, typeText, defaultText] = DECLARATION.exec(declaration) ?? [];
  if (!name || !typeText) return 'form';

  const [, baseText = '', brackets, markOnType] = TYPE.exec(typeText.trim()) ?? [];
  const base = parseBaseType(baseText);
  if (!base) return 'type';

  const arg = brackets ? base.array() : base;
  if (defaultText !== undefined) return [name, arg.default(parseDefault(defaultText, arg))];
  return [name, markOnName || markOnType ? arg.optional() : arg];
}

/**
 * Parses an `args` attribute, such as `id: int; tab: about|map = about; q: string?`.
 *
 * @param onFault Is given each declaration that is left out.
 */
export function parseArgs(
  text: string,
  onFault?: (declaration: string, fault: ArgFault) => void,
): Record<string, Arg> {
  const args = new Map<string, Arg>();
  // With runs of spaces collapsed, the patterns above need no ` *`, which could backtrack for long.
  const collapsed = text.replace(/[^\S\n]+/g, ' ');
  for (const piece of collapsed.split(SEPARATOR)) {
    const declaration = piece.trim().replace(/,$/, '');
    if (!declaration) continue;
    const parsed = parseDeclaration(declaration);
    if (typeof parsed === 'string') onFault?.(declaration, parsed);
    else if (args.has(parsed[0])) onFault?.(declaration, 'duplicate');
    else args.set(...parsed);
  }
  return Object.fromEntries(args);
}
