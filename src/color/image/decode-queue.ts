/** Each decode holds a whole image in memory, and a grid may ask for a hundred at once. */
const MOST_AT_ONCE = 2;

const waiting: (() => void)[] = [];
let working = 0;

/** Runs `work` when few enough others are running. */
export async function takeTurn<T>(work: () => Promise<T>): Promise<T> {
  if (working < MOST_AT_ONCE) working++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else working--;
  }
}
