import { SegueError } from '../support/segue-error.js';

/** One drawing command with one set of its numbers. Lower case is relative, as in SVG. */
export type PathCommand = [letter: string, ...numbers: number[]];

/** What each command takes: `n` is a number and `f` a flag. */
const TAKES: Record<string, string | undefined> = {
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

/** Far beyond any icon, and small enough that sums and squares of it stay finite. */
const LARGEST = 1e9;

/** Splits SVG path data into commands, with implied ones spelled out. Refuses what SVG would. */
export function readPath(data: string): PathCommand[] {
  const commands: PathCommand[] = [];
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const token = pattern.exec(data)?.[0];
    at += token?.length ?? 0;
    return token;
  };
  const refuse = (wanted: string): never => {
    const shown = data.length > 40 ? `${data.slice(0, 40)}…` : data;
    throw new SegueError(
      'bad-path',
      `The SVG path "${shown}" needs ${wanted} at character ${at + 1}. Give the whole of a <path> element's d attribute.`,
    );
  };

  let implied: string | undefined;
  take(/\s*/y);
  do {
    const letter = commands.length
      ? (take(/[mlhvcsqtaz]/iy) ?? implied ?? refuse('a command'))
      : (take(/m/iy) ?? refuse('"M"'));
    const command: PathCommand = [letter];
    take(/\s*/y);
    for (const kind of TAKES[letter.toLowerCase()] ?? '') {
      const value = Number(take(kind === 'f' ? /[01]/y : /[-+]?(\d*\.\d+|\d+)(e[-+]?\d+)?/iy));
      if (!(Math.abs(value) < LARGEST)) refuse(kind === 'f' ? '0 or 1' : 'a number');
      command.push(value);
      take(/\s*,?\s*/y);
    }
    commands.push(command);
    implied = command.length > 1 ? letter.replace('M', 'L').replace('m', 'l') : undefined;
  } while (at < data.length);
  return commands;
}
