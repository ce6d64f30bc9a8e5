/** Settles like `promise`, unless `signal` aborts first. Then it rejects with the signal's reason. */
export function abortable<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const handleAbort = () => reject(signal.reason as Error);
    if (signal.aborted) handleAbort();
    signal.addEventListener('abort', handleAbort);
    void promise
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', handleAbort));
  });
}

/** Resolves with the first event of any of the `types` that is fired at `target` or inside it. */
export function nextEvent(
  target: EventTarget,
  types: string[],
  signal: AbortSignal | undefined,
): Promise<Event> {
  const listeners = new AbortController();
  // Capturing catches events that do not bubble, such as the `error` of a video's `<source>`.
  const options = { capture: true, signal: listeners.signal };
  const event = new Promise<Event>((resolve) => {
    for (const type of types) target.addEventListener(type, resolve, options);
  });
  return abortable(event, signal).finally(() => listeners.abort());
}

/**
 * Resolves in a new task, so that the browser can render a frame first. It posts a message because
 * a hidden tab slows timers down.
 */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
