import type { NavDestination } from '../elements/nav-destination/nav-destination.js';
import type { Entry, Nav } from '../navigation/types.js';
import { navOf } from '../screens/content/context.js';
import type { Mount } from '../screens/content/destination-source.js';
import { PASSED, type Passed } from './destination-props.js';

/** One entry's content, for a framework to render. */
export interface MountedScreen {
  /** New each time: an entry whose screen was unmounted gets another container. */
  readonly key: number;
  readonly entry: Entry;
  readonly nav: Nav;
  readonly container: HTMLElement;
  /** Says that the content is there. The transition waits for it. */
  readonly ready: () => void;
}

export interface DestinationState {
  /** Whether the tag has its properties. Until then, it holds what a server rendered. */
  readonly isLive: boolean;
  readonly screens: readonly MountedScreen[];
}

export const NOT_LIVE: DestinationState = { isLive: false, screens: [] };

type Values = Partial<Record<Passed, unknown>>;

/** An `args={{ … }}` or `deepLinks={[…]}` is new on each render, and would rebuild the routes. */
function isUnchanged(name: Passed, before: unknown, now: unknown): boolean {
  if (before === now) return true;
  const isData = name === 'route' || name === 'parent' || name === 'args' || name === 'deepLinks';
  return isData && typeof before === typeof now && JSON.stringify(before) === JSON.stringify(now);
}

/** Joins a `<nav-destination>` to a framework: properties go in, and screens to render come out. */
export class DestinationBinding {
  readonly #onChange: (state: DestinationState) => void;
  #state = NOT_LIVE;
  #tag: NavDestination | undefined;
  #values: Values = {};
  #keys = 0;

  constructor(onChange: (state: DestinationState) => void) {
    this.#onChange = onChange;
  }

  /** Call it after each render. */
  update(tag: NavDestination, props: Values): void {
    const isFirst = !this.#tag;
    this.#tag = tag;
    this.#values = Object.fromEntries(PASSED.map((name) => [name, props[name]]));
    if (customElements.get('nav-destination')) this.#apply();
    else if (isFirst) void customElements.whenDefined('nav-destination').then(() => this.#apply());
  }

  #apply(): void {
    const tag = this.#tag as NavDestination & Values;
    // A tree that is not in the document yet has not been upgraded.
    if (!this.#state.isLive) customElements.upgrade(tag);
    for (const name of PASSED) {
      const value = this.#values[name];
      if (!isUnchanged(name, tag[name], value)) (tag as Values)[name] = value;
    }
    tag.mount = this.#mount;
    tag.removeAttribute('defer-hydration');
    if (!this.#state.isLive) this.#show([]);
  }

  readonly #mount: Mount = (entry, container) => {
    let ready!: () => void;
    entry.waitUntil(new Promise<void>((resolve) => (ready = resolve)));
    const screen = { key: this.#keys++, entry, nav: navOf(container) as Nav, container, ready };
    const remove = () => {
      ready();
      this.#show(this.#state.screens.filter((other) => other !== screen));
    };
    try {
      this.#show([...this.#state.screens, screen]);
    } catch (error) {
      // Svelte renders at once. A screen that throws must not be tried again with the next one.
      remove();
      throw error;
    }
    return remove;
  };

  #show(screens: readonly MountedScreen[]): void {
    this.#onChange((this.#state = { isLive: true, screens }));
  }
}
