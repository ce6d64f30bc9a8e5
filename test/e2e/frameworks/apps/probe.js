// What the three apps share, and what they tell the tests.
import { arg, route } from 'segue-elements/navigation';

export const place = route('/places/:id', { id: arg.int });
export const keepOutOf13 = ({ to }) => (to.args.id === 13 ? '/about' : undefined);

let release, sendStory;
export const probe = (globalThis.probe = {
  /** The ids of the entries whose `Place` is mounted. */
  mounted: new Set(),
  events: [],
  note: (event) => void probe.events.push(`${event.type} ${(event.to ?? event.entry).url}`),
  /** What `Slow` waits for. */
  slow: new Promise((resolve) => (release = resolve)),
  release: () => release('Slow content'),
  /** What the story's `load` waits for. */
  story: new Promise((resolve) => (sendStory = resolve)),
  sendStory,
});

/** The code of the error that `call` throws. */
export function codeOf(call) {
  try {
    call();
    return 'none';
  } catch (error) {
    return error.code;
  }
}
