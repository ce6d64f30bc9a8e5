import { PROBE_HEIGHT_PX } from './stage.js';

/**
 * The elements through which `watchSize()` follows a host's size without a `ResizeObserver` on the host itself. A virtual list changes its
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
}
