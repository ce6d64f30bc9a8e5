// This parser is written by hand because every page with an icon downloads it, and it is 0.5 kB
// gzipped. The parsers of svgpath, svg-path-commander and svg-pathdata are 1.6, 1.8 and 6.1 kB, and
// each either refuses some valid paths or lets infinite numbers through.
import { SegueError } from '../support/segue-error.js';

/** One drawing command with one set of its arguments. A lower-case letter is relative, as in SVG. */
export type PathCommand = [letter: string, ...args: number[]];

/** The arguments of each command: `n` stands for a number, and `f` for a flag. */
const SIGNATURES: Record<string, string> = {
  m: 'nn',
  l: 'nn',
  h: 'n',
  v: 'n',
  c: 'nnnnnn',
  s: 'nnnn',
  q: 'nnnn',
  t: 'nn',
  a: 'nnnffnn',
  z: '',
};

// The tokens are sticky, so that each matches only at the position that the parser has reached.
const MOVE = /m/iy;
const COMMAND = /[mlhvcsqtaz]/iy;
const NUMBER = /[-+]?(\d*\.\d+|\d+)(e[-+]?\d+)?/iy;
const FLAG = /[01]/y;
const SPACE = /\s*/y;
const SEPARATOR = /\s*,?\s*/y;

/** This is far beyond any icon, and small enough that sums and squares of it stay finite. */
const MAX_MAGNITUDE = 1e9;
/** How much of a path an error message quotes. */
const MAX_QUOTED_LENGTH = 40;

/**
 * Splits SVG path data into commands, and spells out those that are only implied.
 *
 * @throws A `bad-path` error, with the position, for data that SVG would not accept.
 */
export function readPath(data: string): PathCommand[] {
  let position = 0;

  function consume(token: RegExp): string | undefined {
    token.lastIndex = position;
    const text = token.exec(data)?.[0];
    position += text?.length ?? 0;
    return text;
  }

  function fail(expected: string): never {
    const quoted = data.length > MAX_QUOTED_LENGTH ? `${data.slice(0, MAX_QUOTED_LENGTH)}…` : data;
    throw new SegueError(
      'bad-path',
      `The SVG path "${quoted}" needs ${expected} at character ${position + 1}. Give the whole of a <path> element's d attribute.`,
    );
  }

  function readArgument(kind: string): number {
    const isFlag = kind === 'f';
    const value = Number(consume(isFlag ? FLAG : NUMBER));
    if (Number.isNaN(value) || Math.abs(value) >= MAX_MAGNITUDE)
      fail(isFlag ? '0 or 1' : 'a number');
    consume(SEPARATOR);
    return value;
  }

  const commands: PathCommand[] = [];
  consume(SPACE);
  let letter = consume(MOVE) ?? fail('"M"');
  while (true) {
    consume(SPACE);
    const signature = SIGNATURES[letter.toLowerCase()] ?? '';
    commands.push([letter, ...Array.from(signature, readArgument)]);
    if (position === data.length) return commands;
    letter = consume(COMMAND) ?? impliedAfter(letter) ?? fail('a command');
  }
}

/** The command that further numbers stand for when no letter comes before them. */
function impliedAfter(letter: string): string | undefined {
  if (letter === 'M') return 'L';
  if (letter === 'm') return 'l';
  return letter.toLowerCase() === 'z' ? undefined : letter;
}
