/** A name of this many letters is still recognisable with two mistakes. */
const LONG_NAME_LENGTH = 12;
/** With fewer letters than this, one mistake gives quite another word. */
const SHORT_NAME_LENGTH = 3;

const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/**
 * The known name that `name` is most likely a mistake for, if any is near enough. Letter case,
 * hyphens and underscores count for nothing.
 *
 * @param maxMistakes How many letters may be wrong. By default that depends on the known name.
 */
export function nearestName(
  name: string,
  knownNames: readonly string[],
  maxMistakes?: number,
): string | undefined {
  const typed = lettersOf(name);
  let nearest: string | undefined;
  let fewestMistakes = Infinity;
  for (const known of knownNames) {
    const letters = lettersOf(known);
    const allowed = maxMistakes ?? mistakesAllowedIn(letters);
    if (Math.abs(letters.length - typed.length) > allowed) continue;
    const mistakes = countMistakes(typed, letters);
    if (mistakes > allowed || mistakes >= fewestMistakes) continue;
    nearest = known;
    fewestMistakes = mistakes;
  }
  return nearest;
}

function mistakesAllowedIn({ length }: string): number {
  if (length < SHORT_NAME_LENGTH) return 0;
  return length < LONG_NAME_LENGTH ? 1 : 2;
}

/** The optimal string alignment distance: letters added, left out, replaced or swapped. */
function countMistakes(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number) => table[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = [];
    table.push(row);
    for (let j = 0; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = isSwap ? at(i - 2, j - 2) + 1 : Infinity;
      const best = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, swapped);
      row.push(i === 0 && j === 0 ? 0 : best);
    }
  }
  return at(a.length, b.length);
}
