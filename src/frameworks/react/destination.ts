import {
  createElement,
  Suspense,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import { createPortal } from 'react-dom';
import type { NavDestination } from '../../elements/nav-destination/nav-destination.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Entry } from '../../navigation/types.js';
import { DestinationBinding, NOT_LIVE, type MountedScreen } from '../destination-binding.js';
import {
  markupOf,
  otherProps,
  type DestinationProperties,
  type EntryOf,
} from '../destination-props.js';
import type { ListenersOf } from '../tag-props.js';
import { Screen, useChanges } from './hooks.js';

export interface DestinationProps<R extends RouteLike = RouteLike>
  extends
    DestinationProperties<R>,
    ListenersOf<'nav-destination'>,
    Omit<HTMLAttributes<NavDestination>, 'children' | 'dangerouslySetInnerHTML'> {
  /** The screen, rendered once for each entry. */
  children?: ReactNode | ((entry: EntryOf<R>) => ReactNode);
  /** What a server renders, and what shows if the screen suspends for over a second. */
  fallback?: ReactNode;
  ref?: Ref<NavDestination>;
}

type Render = (entry: Entry) => ReactNode;

function Rendered({ entry, render }: { entry: Entry; render: Render }): ReactNode {
  useChanges(entry);
  return render(entry);
}

/** It shares the content's Suspense boundary, so its effect runs once nothing in that suspends. */
function Ready({ screen }: { screen: MountedScreen }): null {
  useLayoutEffect(() => screen.ready(), [screen]);
  return null;
}

function ScreenPortal(props: {
  screen: MountedScreen;
  content: ReactNode | Render;
  fallback: ReactNode;
}): ReactNode {
  const { screen, content, fallback } = props;
  const { entry, nav, container } = screen;
  const outer = useContext(Screen);
  const value = useMemo(() => ({ entry, nav, outer }), [entry, nav, outer]);
  const boundary = createElement(
    Suspense,
    { fallback },
    typeof content === 'function' ? createElement(Rendered, { entry, render: content }) : content,
    createElement(Ready, { screen }),
  );
  return createPortal(createElement(Screen, { value }, boundary), container);
}

/** A store, because its updates are synchronous: a swipe back has to show its screen at once. */
function createStore() {
  let state = NOT_LIVE;
  let render: (() => void) | undefined;
  return {
    binding: new DestinationBinding((next) => {
      state = next;
      render?.();
    }),
    read: () => state,
    subscribe: (listener: () => void) => {
      render = listener;
      return () => (render = undefined);
    },
  };
}

/** React adds no listener to a custom element that it hydrates. */
function useListener(tag: RefObject<Element | null>, type: string, listener: unknown): void {
  useLayoutEffect(() => {
    const element = tag.current;
    if (typeof listener !== 'function') return undefined;
    element?.addEventListener(type, listener as EventListener);
    return () => element?.removeEventListener(type, listener as EventListener);
  }, [tag, type, listener]);
}

/** A `<nav-destination>` whose children are rendered once for each entry, inside the app's tree. */
export function Destination<R extends RouteLike>(props: DestinationProps<R>): ReactNode {
  const { children, fallback, ref, onnaventer, onnavleave, onnavdispose, ...rest } = props;
  const tag = useRef<NavDestination>(null);
  const [store] = useState(createStore);
  const { isLive, screens } = useSyncExternalStore(store.subscribe, store.read, store.read);
  useImperativeHandle(ref, () => tag.current as NavDestination, []);
  useListener(tag, 'naventer', onnaventer);
  useListener(tag, 'navleave', onnavleave);
  useListener(tag, 'navdispose', onnavdispose);
  useLayoutEffect(() => store.binding.update(tag.current as NavDestination, props));

  const content = children as ReactNode | Render;
  return createElement(
    'nav-destination',
    { ...otherProps(rest), ...markupOf(props.route), ref: tag },
    isLive ? null : fallback,
    screens.map((screen) =>
      createElement(ScreenPortal, { key: screen.key, screen, content, fallback }),
    ),
  );
}
