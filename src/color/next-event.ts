import { abortable } from './async.js';

/** Resolves with the first of the events `types` to reach `target` or a child of it. */
export function nextEvent(
  target: EventTarget,
  types: string[],
  signal: AbortSignal | undefined,
): Promise<Event> {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const event = new Promise<Event>((resolve) => {
    for (const type of types) target.addEventListener(type, resolve, options);
  });
  return abortable(event, signal).finally(() => listening.abort());
}
