import { PROBE_HEIGHT_PX } from './stage.js';

/**
 * Follows a host's size without a `ResizeObserver` on the host itself. A virtual list changes its
 * height inside its own observer's callback. If that resized an observed ancestor, the browser would
 * report a "ResizeObserver loop" error to the page.
 *
 * So a very tall probe lies in a box that fills the host. The probe's width is the host's, and the
 * share of it that is inside the box gives the host's height.
 */
export class SizeWatcher {
  readonly element = document.createElement('div');
  /** It is as wide as the host, and its height never changes. */
  readonly probe = document.createElement('div');

  constructor() {
    this.element.className = 'size';
    this.probe.style.height = `${PROBE_HEIGHT_PX}px`;
    this.element.append(this.probe);
  }

  /** Calls back in the frame after each change of size, until `signal` aborts. */
  watch(onResize: () => void, signal: AbortSignal): void {
    const { element: root, probe } = this;
    let height: number | undefined;
    let heightObserver: IntersectionObserver | undefined;
    let frameRequest = 0;

    function handleResize(): void {
      height = root.clientHeight;
      const threshold = [height - 1, height + 1].map((px) =>
        Math.min(Math.max(px / PROBE_HEIGHT_PX, 0), 1),
      );
      heightObserver?.disconnect();
      heightObserver = new IntersectionObserver(handleIntersection, { root, threshold });
      heightObserver.observe(probe);
      cancelAnimationFrame(frameRequest);
      frameRequest = requestAnimationFrame(onResize);
    }

    function handleIntersection(): void {
      if (!signal.aborted && root.clientHeight !== height) handleResize();
    }

    const widthObserver = new ResizeObserver(handleResize);
    widthObserver.observe(probe);
    signal.addEventListener('abort', () => {
      widthObserver.disconnect();
      heightObserver?.disconnect();
      cancelAnimationFrame(frameRequest);
    });
  }
}
