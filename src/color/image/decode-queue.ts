/** Each decode holds a whole image in memory, and a grid may ask for a hundred at once. */
const MAX_CONCURRENT_DECODES = 2;

const waiting: (() => void)[] = [];
let runningCount = 0;

/** Runs `decode` as soon as few enough others are running. Decodes start in the order of the calls. */
export async function queueDecode<T>(decode: () => Promise<T>): Promise<T> {
  await acquireSlot();
  try {
    return await decode();
  } finally {
    releaseSlot();
  }
}

async function acquireSlot(): Promise<void> {
  if (runningCount < MAX_CONCURRENT_DECODES) runningCount++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
}

/** The slot passes straight to the next in line, so that a new call cannot take it first. */
function releaseSlot(): void {
  const startNext = waiting.shift();
  if (startNext) startNext();
  else runningCount--;
}
