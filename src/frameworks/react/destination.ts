import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import type { NavDestination } from '../../elements/nav-destination/nav-destination.js';
import type { Args } from '../../navigation/routes/route-codec.js';
import type { ArgsOf, RouteLike } from '../../navigation/routes/route.js';
import {
  DestinationBinding,
  INITIAL_STATE,
  type DestinationState,
} from '../destination-binding.js';
import {
  initialAttributes,
  omitTagProperties,
  type DestinationProperties,
  type EntryOf,
} from '../destination-props.js';
import type { ListenersOf } from '../tag-props.js';
import {
  assertSupportedReact,
  useClientLayoutEffect,
  useStore,
  type Store,
} from './compatibility.js';
import { ScreenPortal, type ScreenContent } from './screen-portal.js';

/**
 * The props of `Destination`. Classes, other attributes and listeners go to its tag.
 *
 * @typeParam R - The type of `route`.
 * @typeParam D - What `load` returns or resolves to.
 * @typeParam A - The type of `to.args` in `guard`. `Destination` itself uses `ArgsOf<R>`.
 */
export interface DestinationProps<R extends RouteLike = RouteLike, D = unknown, A = Args>
  extends
    DestinationProperties<R, D, A>,
    ListenersOf<'nav-destination'>,
    Omit<HTMLAttributes<NavDestination>, 'children' | 'placeholder' | 'dangerouslySetInnerHTML'> {
  /** The screen, which is rendered once for each entry. It may be a function of the entry. */
  children?: ReactNode | ((entry: EntryOf<R, D>) => ReactNode);
  /** What a server renders, and what is shown if the screen suspends for more than a second. */
  fallback?: ReactNode;
  /** What fills the detail pane beside this screen while no detail is open. */
  placeholder?: ReactNode;
  /** Receives the `<nav-destination>` element. */
  ref?: Ref<NavDestination>;
}

/**
 * A binding, and its state as a store. React may defer an update of `useState`, but renders a
 * store's at once, which a swipe back needs in order to show the screen beneath the finger.
 */
function createBindingStore(): Store<DestinationState> & { binding: DestinationBinding } {
  let state = INITIAL_STATE;
  let notify: (() => void) | undefined;
  return {
    binding: new DestinationBinding((next) => {
      state = next;
      notify?.();
    }),
    read: () => state,
    subscribe(listener) {
      notify = listener;
      return () => {
        notify = undefined;
      };
    },
  };
}

/**
 * React subscribes to a store in a passive effect, which may run only after the browser has painted.
 * The host's first screen would be empty for that frame. An update from a layout effect makes React
 * run its passive effects at once.
 */
function useSubscriptionBeforePaint(): void {
  const [, setIsMounted] = useState(false);
  useClientLayoutEffect(() => setIsMounted(true), []);
}

/**
 * React 18 adds no listeners to a custom element, and React 19 adds none to one that it hydrates.
 */
function useListener(tag: RefObject<Element | null>, type: string, listener: unknown): void {
  useClientLayoutEffect(() => {
    const element = tag.current;
    if (!element || typeof listener !== 'function') return undefined;
    element.addEventListener(type, listener as EventListener);
    return () => element.removeEventListener(type, listener as EventListener);
  }, [tag, type, listener]);
}

/**
 * A `<nav-destination>` whose children are rendered once for each entry, inside the app's own tree.
 * `/places/1` and `/places/2` each keep their component state while they are covered, and each is
 * unmounted after its exit has played. The transition waits up to a second for content that
 * suspends.
 *
 * @throws `unsupported-version` on React 17 and older.
 * @example
 * ```tsx
 * const place = route('/places/:id', { id: arg.int });
 *
 * <nav-host>
 *   <Destination route={place} load={({ args }) => fetchPlace(args.id)} label="[[data.name]]">
 *     {({ data }) => (data ? <Place place={data} /> : <p>This place could not be loaded.</p>)}
 *   </Destination>
 * </nav-host>;
 * ```
 */
export const Destination = /* @__PURE__ */ forwardRef(function Destination(
  props: Omit<DestinationProps, 'ref'>,
  // React 18 passes `ref` only through `forwardRef`.
  ref: Ref<NavDestination>,
): ReactNode {
  assertSupportedReact();
  const { children, fallback, placeholder, className, ...others } = props;
  const { onnaventer, onnavleave, onnavdispose, ...rest } = others;
  const tag = useRef<NavDestination>(null);
  const [store] = useState(createBindingStore);
  const { showsFallback, screens } = useStore(store);
  useSubscriptionBeforePaint();

  useImperativeHandle(ref, () => tag.current as NavDestination, []);
  useListener(tag, 'naventer', onnaventer);
  useListener(tag, 'navleave', onnavleave);
  useListener(tag, 'navdispose', onnavdispose);
  useClientLayoutEffect(() => store.binding.update(tag.current as NavDestination, props));

  const attributes = {
    // On a custom element, React 18 would write `className` as an attribute of that name.
    class: className,
    ...omitTagProperties(rest),
    ...initialAttributes(props),
  };
  const content = children as ScreenContent;
  const portals = screens.map((screen) =>
    createElement(ScreenPortal, { key: screen.key, screen, content, fallback }),
  );
  return createElement(
    'nav-destination',
    { ...attributes, ref: tag },
    showsFallback ? fallback : null,
    placeholder ? createElement('div', { slot: 'placeholder' }, placeholder) : null,
    portals,
  );
}) as <R extends RouteLike, D = unknown>(props: DestinationProps<R, D, ArgsOf<R>>) => ReactNode;
