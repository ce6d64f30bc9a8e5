import type { NavigatorCore } from '../../../navigation/navigator-core.js';
import { hostFor } from '../../../screens/hosts.js';
import type { Presenter } from '../../../screens/presenter.js';
import { composedAncestors, deepActiveElement } from '../../../support/composed-tree.js';
import { isPlainClick } from '../../../support/presses.js';
import type { HostElement } from '../host-settings.js';
import { findTarget } from './find-target.js';
import { preloadOptionOn, preloadsByDefault } from './read-preload.js';

/** How long the pointer or the focus must stay on a link. Passing over a list takes less for each. */
const DWELL_MS = 65;

type Path = readonly EventTarget[];

/** Preloads a URL once it has been the same for a moment. */
class Dwell {
  readonly #preload: (url: string) => void;
  #url: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(preload: (url: string) => void) {
    this.#preload = preload;
  }

  moveTo(url: string | undefined): void {
    if (url === this.#url) return;
    this.#url = url;
    clearTimeout(this.#timer);
    if (url !== undefined) this.#timer = setTimeout(() => this.#preload(url), DWELL_MS);
  }
}

/** Preloads the link that the pointer rests on, that has the focus, or that is being pressed. */
export class IntentWatcher {
  readonly #host: HostElement;
  readonly #core: NavigatorCore;
  readonly #presenter: Presenter;
  readonly #hover = new Dwell((url) => this.#preload(url));
  readonly #focus = new Dwell((url) => this.#preload(url));
  #hovered: EventTarget | undefined;
  #pointerPosition = '';
  /** Aborts when the focus moves on. */
  #shadowListening: AbortController | undefined;

  constructor(host: HostElement, core: NavigatorCore, presenter: Presenter, signal: AbortSignal) {
    this.#host = host;
    this.#core = core;
    this.#presenter = presenter;
    this.#listenInShadowRoots(composedAncestors(deepActiveElement() ?? host));
    const removeListener = core.commits.add(() => this.#forget());
    signal.addEventListener('abort', () => {
      removeListener();
      this.#forget();
      this.#shadowListening?.abort();
    });
  }

  handle(event: Event, path: Path): void {
    const pointer = event as PointerEvent;
    if (event.type === 'focusin') this.#handleFocus(path);
    else if (event.type === 'pointerdown') this.#handlePress(pointer, path);
    else if (event.type === 'pointermove') this.#handleMove(pointer, path);
    else if (!pointer.relatedTarget) this.#hoverOver([]);
  }

  #handleFocus(path: Path): void {
    this.#listenInShadowRoots(path);
    // The focus that Segue moves, such as back to the link that was pressed, shows no intent.
    const isByUser = !this.#presenter.isBusy;
    // A press moves the focus too, even one that is meant for a new tab.
    const isByKeyboard = path[0] instanceof Element && path[0].matches(':focus-visible');
    this.#focus.moveTo(isByUser && isByKeyboard ? this.#urlOn(path) : undefined);
  }

  #handlePress(event: PointerEvent, path: Path): void {
    const url = isPlainClick(event) ? this.#urlOn(path) : undefined;
    if (url !== undefined) this.#preload(url);
  }

  #handleMove({ pointerType, buttons, clientX, clientY }: PointerEvent, path: Path): void {
    // WebKit also fires the event when the page changes under a pointer that is standing still.
    const position = `${clientX} ${clientY}`;
    if (position === this.#pointerPosition) return;
    this.#pointerPosition = position;
    if (pointerType !== 'touch') this.#hoverOver(buttons ? [] : path);
  }

  #hoverOver(path: Path): void {
    if (path[0] === this.#hovered) return;
    this.#hovered = path[0];
    this.#hover.moveTo(this.#urlOn(path));
  }

  /** A move of the focus within a shadow root, as between two tabs, is not heard outside it. */
  #listenInShadowRoots(path: Path): void {
    this.#shadowListening?.abort();
    this.#shadowListening = new AbortController();
    const options = { capture: true, signal: this.#shadowListening.signal };
    const handleFocusIn = (event: Event) => this.#handleFocus(event.composedPath());
    for (const node of path) {
      if (node instanceof ShadowRoot) node.addEventListener('focusin', handleFocusIn, options);
    }
  }

  /** After a navigation, what the user was about to press is out of date. */
  #forget(): void {
    this.#hoverOver([]);
    this.#focus.moveTo(undefined);
  }

  /** The app URL of the link on a path, if that is this host's to follow and to preload. */
  #urlOn(path: Path): string | undefined {
    const target = findTarget(path);
    if (target?.host.element !== this.#host) return undefined;
    const option = preloadOptionOn(composedAncestors(target.element));
    if (!(option ?? preloadsByDefault(this.#host))) return undefined;
    // A tab that has been opened comes back as it was left.
    const tab = target.isTab ? this.#core.table.find(target.url)?.destination.tab : undefined;
    return tab && this.#core.state.stacks.has(tab.route) ? undefined : target.url;
  }

  #preload(url: string): void {
    // A link that leads nowhere is reported when it is pressed.
    hostFor(this.#host)
      ?.nav.preload(url)
      .catch(() => {});
  }
}
