import { urlOf } from '../navigation/routes/route.js';
import type { Nav, NavSnapshot } from '../navigation/types.js';
import { nearestHost, watchHosts } from '../screens/hosts.js';

const NOT_STARTED: NavSnapshot = {
  stack: [],
  current: null,
  visible: [],
  currentTab: null,
  canGoBack: false,
  pending: null,
};

const COMMANDS = [
  'navigate',
  'navigateForResult',
  'back',
  'up',
  'setStack',
  'selectTab',
  'open',
] as const;

type Remover = (() => void) | void;
type Attach = (nav: Nav | undefined) => Remover;

export interface PageNav {
  readonly nav: Nav;
  /** Starts to follow the page's host, once the component has mounted. Returns its remover. */
  readonly connect: () => () => void;
}

/**
 * The navigator for a component outside every `Destination`, which may render before the host
 * exists. Until it is connected it reads as one that has not started, so hydration finds what the
 * server rendered. Commands wait for a host.
 */
export function pageNav(): PageNav {
  let target: Nav | undefined;
  const waiting: ((nav: Nav) => void)[] = [];
  /** Guards and subscribers, each with its remover from the present host. */
  const attached = new Map<Attach, Remover>();

  function follow(next: Nav | undefined): void {
    if (next === target) return;
    target = next;
    for (const [attach, detach] of [...attached]) {
      detach?.();
      if (attached.has(attach)) attached.set(attach, attach(next));
    }
    if (next) for (const run of waiting.splice(0)) run(next);
  }

  function keep(attach: Attach): () => void {
    attached.set(attach, attach(target));
    return () => {
      attached.get(attach)?.();
      attached.delete(attach);
    };
  }

  const find = () => nearestHost(document)?.nav;
  const members: Pick<Nav, 'href' | 'guard' | 'subscribe' | 'save'> = {
    href: (url) => target?.href(url) ?? urlOf(url),
    guard: (guard) => keep((nav) => nav?.guard(guard)),
    subscribe: (listener) =>
      keep((nav) => (nav ? nav.subscribe(listener) : void listener(NOT_STARTED))),
    save: () => target?.save() ?? { version: 1, tab: '', stacks: [], graphs: [] },
  };
  const nav = members as Nav;
  for (const name of Object.keys(NOT_STARTED) as (keyof NavSnapshot)[]) {
    Object.defineProperty(nav, name, {
      enumerable: true,
      get: () => (target ?? NOT_STARTED)[name],
    });
  }
  for (const name of COMMANDS) {
    const command = (...args: unknown[]) =>
      new Promise((resolve) => {
        const run = (on: Nav) => resolve(Reflect.apply(on[name], on, args));
        if (target) run(target);
        else waiting.push(run);
      });
    Object.assign(nav, { [name]: command });
  }

  function connect(): () => void {
    let isConnected = true;
    // A host comes and goes in the middle of a render, when no state may change.
    const unwatch = watchHosts(() => queueMicrotask(() => isConnected && follow(find())));
    follow(find());
    return () => {
      isConnected = false;
      unwatch();
    };
  }

  return { nav, connect };
}
