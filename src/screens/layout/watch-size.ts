import type { SizeWatcher } from './size-watcher.js';
import { PROBE_HEIGHT_PX } from './stage.js';

/** Calls back at first, and then after each change of a host's size, until `signal` aborts. */
export function watchSize(size: SizeWatcher, onResize: () => void, signal: AbortSignal): void {
  const widthObserver = new ResizeObserver(onResize);
  widthObserver.observe(size.probe);
  signal.addEventListener('abort', () => widthObserver.disconnect());
  watchHeight(size, onResize, signal);
}

function watchHeight(
  { element: root, probe }: SizeWatcher,
  onResize: () => void,
  signal: AbortSignal,
): void {
  let observer: IntersectionObserver | undefined;

  function observe(): void {
    const height = root.clientHeight;
    const threshold = [height - 1, height + 1].map((px) =>
      Math.min(Math.max(px / PROBE_HEIGHT_PX, 0), 1),
    );
    const handleIntersection = () => {
      if (!signal.aborted && root.clientHeight !== height) observe();
    };
    observer?.disconnect();
    observer = new IntersectionObserver(handleIntersection, { root, threshold });
    observer.observe(probe);
    onResize();
  }

  observe();
  signal.addEventListener('abort', () => observer?.disconnect());
}
