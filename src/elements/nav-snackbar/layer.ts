import { scaleOf } from '../../gestures/read-facts.js';
import { settleTiming } from '../../motion/run/timing.js';
import { setObstacle } from '../../screens/floating/lift-buttons.js';
import type { HostView } from '../../screens/hosts.js';
import { watchKeyboard } from '../../screens/keyboard/watch-keyboard.js';
import { adoptStyles, shadowRootOf } from '../../screens/layout/shadow-dom.js';
import { RAIL_MIN_WIDTH_PX } from '../../theme/bar-sizes.js';
import { areaFor, floorFor, sheetOf } from './placement.js';
import { styles } from './styles.js';
import { applyTheme, type Theme } from './theme.js';
import { keepOnTop } from './top-layer.js';

/** A screen reader announces only a change to a live region that it already knows of. */
const ANNOUNCE_DELAY_MS = 150;
/** What moves continuously, by scrolling or by a drag, is measured once it has stopped for this long. */
const PAUSE_MS = 100;

/**
 * The transparent box over the viewport that messages are drawn in. It is on the page only while
 * there are messages, and outside the tag, so that they outlive it and can go into a modal dialog.
 */
export class Layer {
  readonly element = document.createElement('div');
  readonly #area = document.createElement('div');
  readonly #announcer = document.createElement('div');
  readonly #open = new AbortController();
  readonly #sheetObserver = new ResizeObserver(() => this.#placeSoon(PAUSE_MS));
  #sheet: HTMLElement | undefined;
  #snackbar: HTMLElement | undefined;
  #view: HostView | undefined;
  #unwatchView: (() => void) | undefined;
  /** What is still to be announced. */
  #announcement: string | undefined;
  #announceTimer: ReturnType<typeof setTimeout> | undefined;
  #placeTimer: ReturnType<typeof setTimeout> | undefined;
  #glide: Animation | undefined;

  /** @param onMove Is called when the layer has been moved, which ends any hover or focus in it. */
  constructor(onMove: () => void) {
    const { element } = this;
    const { signal } = this.#open;
    this.#area.className = 'area';
    this.#announcer.role = 'status';
    this.#announcer.ariaLive = 'polite';
    shadowRootOf(element).append(this.#area, this.#announcer);
    // A dialog that the layer is in would take this for a click on its backdrop.
    element.addEventListener('click', (event) => event.stopPropagation());

    const handleMove = () => {
      this.#scheduleAnnouncement();
      this.#place();
      onMove();
    };
    keepOnTop(element, handleMove, signal);
    // WebKit applies a sheet late if it is adopted before the element is on the page.
    adoptStyles(element, [styles]);
    watchKeyboard(() => this.#place(), signal);
    addEventListener('focusin', () => this.#placeSoon(PAUSE_MS), { signal });
    addEventListener('resize', () => this.#handleResize(), { signal });
    addEventListener('scroll', () => this.#placeSoon(PAUSE_MS), { signal, capture: true });
  }

  /** Draws `snackbar` at the bottom of a host, in place of the last one, and announces it. */
  show(snackbar: HTMLElement, announcement: string, theme: Theme, view?: HostView): void {
    applyTheme(this.#area, theme);
    this.#announcer.lang = theme.lang || document.documentElement.lang;
    this.#area.replaceChildren(snackbar);
    this.#snackbar = snackbar;
    this.#follow(view);
    this.#place({ glides: false });

    this.#announcer.textContent = '';
    this.#announcement = announcement;
    this.#scheduleAnnouncement();
  }

  /** Takes the layer off the page, for good. */
  close(): void {
    this.#snackbar = undefined;
    this.#follow(undefined);
    this.#watchSheet(undefined);
    this.#open.abort();
    clearTimeout(this.#announceTimer);
    clearTimeout(this.#placeTimer);
    setObstacle('snackbar');
  }

  #scheduleAnnouncement(): void {
    clearTimeout(this.#announceTimer);
    if (this.#announcement === undefined) return;
    this.#announceTimer = setTimeout(() => {
      this.#announcer.textContent = this.#announcement ?? '';
      this.#announcement = undefined;
    }, ANNOUNCE_DELAY_MS);
  }

  #follow(view: HostView | undefined): void {
    this.#unwatchView?.();
    this.#view = view;
    this.#unwatchView = view?.watch(() => this.#placeSoon(0));
  }

  #handleResize(): void {
    this.#place({ glides: false });
    // A bar becomes a rail a frame or two later.
    this.#placeSoon(PAUSE_MS);
  }

  #placeSoon(delay: number): void {
    clearTimeout(this.#placeTimer);
    this.#placeTimer = setTimeout(() => this.#place(), delay);
  }

  #place({ glides = true } = {}): void {
    const snackbar = this.#snackbar;
    if (!snackbar) return;
    const area = this.#area;
    const startBottom = area.getBoundingClientRect().bottom;
    this.#glide?.cancel();

    const zoom = scaleOf(this.element);
    const viewport = this.element.getBoundingClientRect();
    const { left, right, bottom } = areaFor(this.#view, viewport);
    const setDistance = (name: string, distance: number) =>
      area.style.setProperty(name, `${distance / zoom}px`);
    setDistance('--_left', left - viewport.left);
    setDistance('--_right', viewport.right - right);
    setDistance('--_bottom', viewport.bottom - bottom);
    setDistance('--_covered', 0);
    area.classList.toggle('wide', (right - left) / zoom >= RAIL_MIN_WIDTH_PX);
    // What a message has room to stay clear of depends on its height, and that on its width.
    const floor = floorFor(this.#view, area.getBoundingClientRect());
    setDistance('--_covered', viewport.bottom - floor);

    // The snackbar may be in motion, so its place is read from the layout.
    const box = area.getBoundingClientRect();
    const margin = snackbar.offsetLeft * zoom;
    setObstacle('snackbar', {
      top: box.top,
      right: box.right - margin,
      bottom: box.bottom,
      left: box.left + margin,
    });

    const offset = Math.round((startBottom - box.bottom) / zoom);
    if (glides && offset) {
      this.#glide = area.animate({ translate: [`0 ${offset}px`, '0 0'] }, settleTiming(area));
    }
    this.#watchSheet(sheetOf(this.#view));
    this.#placeAfterRun();
  }

  /** The bars and the sheets are measured again when the screens have stopped moving. */
  #placeAfterRun(): void {
    const placeAgain = () => this.#placeSoon(0);
    this.#view?.run?.finished.then(placeAgain, placeAgain);
  }

  /** A sheet changes its height with its content, and when it is dragged. */
  #watchSheet(sheet: HTMLElement | undefined): void {
    if (sheet === this.#sheet) return;
    this.#sheet = sheet;
    this.#sheetObserver.disconnect();
    if (sheet) this.#sheetObserver.observe(sheet);
  }
}
