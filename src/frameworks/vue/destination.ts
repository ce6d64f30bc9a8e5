import * as Vue from 'vue';
import type { NavDestination } from '../../elements/nav-destination/nav-destination.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { DestinationBinding, INITIAL_STATE, type MountedScreen } from '../destination-binding.js';
import {
  initialAttributes,
  TAG_PROPERTIES,
  type DestinationProperties,
  type EntryOf,
} from '../destination-props.js';
import { SCREEN_KEY, type ScreenContext } from '../screen-context.js';
import { assertSupportedVue } from './compatibility.js';
import { injectScreen, subscribedRef } from './composables.js';
import type { VueListeners } from './tag-types.js';

/** The props of `Destination`. Classes, other attributes and listeners go to its tag. */
export interface DestinationProps<R extends RouteLike = RouteLike>
  extends DestinationProperties<R>, VueListeners<'nav-destination'>, Vue.HTMLAttributes {}

interface DestinationSlots<R> {
  /** The screen, which is rendered once for each entry. */
  default?(props: { entry: EntryOf<R> }): unknown;
  /** What a server renders, and what is shown if an async `setup` takes more than a second. */
  fallback?(): unknown;
}

/** Vue's tools infer a generic component's props and slots from a constructor. */
type DestinationComponent = new <R extends RouteLike>(
  props: DestinationProps<R> & Vue.PublicProps,
) => {
  $props: DestinationProps<R> & Vue.PublicProps;
  $slots: DestinationSlots<R>;
  $el: NavDestination;
};

/** Renders one entry's content into its container. As a `Teleport`, it has the app's `provide`s. */
const ScreenPortal = {
  name: 'DestinationScreen',
  props: ['screen' as const],
  setup({ screen }: { screen: MountedScreen }, { slots }: Vue.SetupContext) {
    const { entry, nav, container, markReady } = screen;
    const entryRef = subscribedRef(entry);
    Vue.provide<ScreenContext>(SCREEN_KEY, { entry, nav, outer: injectScreen() });

    // Suspense takes a single root in each slot.
    const suspenseSlots = {
      default: () => Vue.h(Vue.Fragment, slots.default?.({ entry: entryRef.value }) ?? []),
      fallback: () => Vue.h(Vue.Fragment, slots.fallback?.() ?? []),
    };
    return () => {
      const boundary = Vue.h(Vue.Suspense, { onResolve: markReady }, { ...suspenseSlots });
      return Vue.h(Vue.Teleport, { to: container }, [boundary]);
    };
  },
};

function setUpDestination(props: DestinationProperties, { slots }: Vue.SetupContext) {
  assertSupportedVue();
  const tag = Vue.shallowRef<NavDestination>();
  const state = Vue.shallowRef(INITIAL_STATE);
  const binding = new DestinationBinding((next) => {
    state.value = next;
  });
  const updateTag = () => binding.update(tag.value as NavDestination, props);
  Vue.onMounted(updateTag);
  Vue.onUpdated(updateTag);

  return () => {
    const { isBound, screens } = state.value;
    const children = isBound
      ? screens.map((screen) => Vue.h(ScreenPortal, { key: screen.key, screen }, { ...slots }))
      : (slots.fallback?.() ?? []);
    return Vue.h('nav-destination', { ...initialAttributes(props.route), ref: tag }, children);
  };
}

/**
 * A `<nav-destination>` whose slot is rendered once for each entry, inside the app's own tree.
 * `/places/1` and `/places/2` each keep their component state while they are covered, and each is
 * unmounted after its exit has played. The transition waits up to a second for an async `setup`.
 *
 * @throws `unsupported-version` on a Vue older than 3.2.
 * @example
 * ```vue
 * <nav-host>
 *   <Destination v-slot="{ entry }" route="/places/:id" label="Place [[id]]">
 *     <h1>Place {{ entry.args.id }}</h1>
 *   </Destination>
 * </nav-host>
 * ```
 */
export const Destination = {
  name: 'Destination',
  props: TAG_PROPERTIES,
  setup: setUpDestination,
} as unknown as DestinationComponent;
