import { wrapError } from '../support/segue-error.js';

/** How long a change waits for the code that would animate it, in milliseconds. */
const PATIENCE = 3000;
/** While one fetch is overdue, there is time only for code that has already arrived. */
const GLANCE = 50;
const overdue = new Set<Promise<unknown>>();

/** `loading`, unless it fails or stalls. That is logged and rejects, so that the change can go on. */
export async function inTime<T>(loading: Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stall = new Promise<never>((_, reject) => {
    const giveUp = () => {
      const forget = () => overdue.delete(loading);
      overdue.add(loading);
      loading.then(forget, forget);
      reject(new Error('it is taking too long'));
    };
    timer = setTimeout(giveUp, overdue.size ? GLANCE : PATIENCE);
  });
  try {
    return await Promise.race([loading, stall]);
  } catch (error) {
    const mend = 'The change was made more plainly. Check that every chunk of the build is served.';
    console.error(wrapError('load-failed', 'The code of a transition did not load', error, mend));
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
