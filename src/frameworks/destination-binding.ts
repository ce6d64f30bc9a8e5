import type { NavDestination } from '../elements/nav-destination/nav-destination.js';
import type { Entry, Nav } from '../navigation/types/index.js';
import { navOf } from '../screens/content/context.js';
import type { Mount } from '../screens/content/destination-source.js';
import { RENDERED_PROPERTIES, type TagProperty } from './destination-props.js';
import { beforePaint, isTakingOver, whenFirstShown } from './first-screen.js';
import { TAG_PROPERTIES } from './tags.js';

/** One entry's content, for a framework to render. */
export interface MountedScreen {
  /** Unique to this mount. An entry that is unmounted and shown again gets another key. */
  readonly key: number;
  readonly entry: Entry;
  readonly nav: Nav;
  /** The element to render into. */
  readonly container: HTMLElement;
  /** Reports that the content has rendered. The transition waits for this call. */
  readonly markReady: () => void;
}

/** What a `Destination` component renders from. */
export interface DestinationState {
  /**
   * Whether the tag keeps the fallback that a server rendered. It does until it has its properties
   * or, if it is `initial`, until a screen takes the fallback's place.
   */
  readonly showsFallback: boolean;
  readonly screens: readonly MountedScreen[];
}

export const INITIAL_STATE: DestinationState = { showsFallback: true, screens: [] };

type PropertyValues = Partial<Record<TagProperty, unknown>>;

/**
 * The properties that are compared by their JSON. A literal such as `args={{ … }}` is a new object
 * on each render, and assigning it would make the host rebuild its routes.
 */
const COMPARED_BY_VALUE: readonly TagProperty[] = ['route', 'parent', 'args', 'deepLinks'];

function isUnchanged(name: TagProperty, previous: unknown, next: unknown): boolean {
  if (previous === next) return true;
  if (!COMPARED_BY_VALUE.includes(name) || typeof previous !== typeof next) return false;
  return JSON.stringify(previous) === JSON.stringify(next);
}

/**
 * Connects a `<nav-destination>` to a framework's component. The component passes in its props, and
 * is called back with the screens that it should render.
 */
export class DestinationBinding {
  readonly #onChange: (state: DestinationState) => void;
  /** For each prop that is given, the value that the tag had without it. */
  readonly #defaults = new Map<TagProperty, unknown>();
  #state = INITIAL_STATE;
  #values: PropertyValues = {};
  #isBound = false;
  #isWaitingForDefinition = false;
  #nextKey = 0;

  constructor(onChange: (state: DestinationState) => void) {
    this.#onChange = onChange;
  }

  /** Gives the tag the latest props, now or as soon as it is defined. Call it after each render. */
  update(tag: NavDestination, props: PropertyValues): void {
    // Svelte's effect tracks only the props that are read during this call, so all are read here.
    this.#values = Object.fromEntries(TAG_PROPERTIES.map((name) => [name, props[name]]));

    if (customElements.get('nav-destination')) {
      this.#assignProperties(tag);
    } else if (!this.#isWaitingForDefinition) {
      this.#isWaitingForDefinition = true;
      void customElements.whenDefined('nav-destination').then(() => this.#assignProperties(tag));
    }
  }

  #assignProperties(tag: NavDestination): void {
    // The browser does not upgrade an element that is not in the document yet.
    if (!this.#isBound) customElements.upgrade(tag);

    for (const name of TAG_PROPERTIES) this.#assignProperty(tag, name);
    tag.mount = this.#mount;
    tag.removeAttribute('defer-hydration');
    if (this.#isBound) return;

    this.#isBound = true;
    const dropFallback = () => this.#setScreens(this.#state.screens);
    if (tag.initial) whenFirstShown(tag, dropFallback);
    else dropFallback();
  }

  /** A prop that is not given leaves its property alone, since an attribute may have set that. */
  #assignProperty(tag: NavDestination, name: TagProperty): void {
    let value = this.#values[name];
    if (value === undefined) {
      if (!this.#defaults.has(name)) return;
      value = this.#defaults.get(name);
      this.#defaults.delete(name);
    } else if (!this.#defaults.has(name)) {
      this.#defaults.set(name, RENDERED_PROPERTIES.includes(name) ? undefined : tag[name]);
    }
    if (!isUnchanged(name, tag[name], value)) Object.assign(tag, { [name]: value });
  }

  readonly #mount: Mount = (entry, container) => {
    let markReady = (): void => {};
    const rendered = new Promise<void>((resolve) => {
      markReady = resolve;
    });
    // The server's markup has made way for this screen, so to wait would leave the page blank. If
    // the content suspends, the screen has the same fallback as the server rendered.
    entry.waitUntil(isTakingOver(container) ? Promise.race([rendered, beforePaint()]) : rendered);

    const nav = navOf(container) as Nav;
    const screen: MountedScreen = { key: this.#nextKey++, entry, nav, container, markReady };
    const unmount = () => {
      markReady();
      this.#setScreens(this.#state.screens.filter((other) => other !== screen));
    };
    try {
      this.#setScreens([...this.#state.screens, screen]);
    } catch (error) {
      // Svelte renders synchronously. Left in the list, a screen that throws would be rendered
      // again, and throw again, whenever another screen is mounted.
      unmount();
      throw error;
    }
    return unmount;
  };

  #setScreens(screens: readonly MountedScreen[]): void {
    this.#state = { showsFallback: false, screens };
    this.#onChange(this.#state);
  }
}
