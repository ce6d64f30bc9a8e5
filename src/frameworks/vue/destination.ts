import * as Vue from 'vue';
import type { NavDestination } from '../../elements/nav-destination/nav-destination.js';
import type { Args } from '../../navigation/routes/route-codec.js';
import type { ArgsOf, RouteLike } from '../../navigation/routes/route.js';
import { DestinationBinding, INITIAL_STATE, type MountedScreen } from '../destination-binding.js';
import {
  initialAttributes,
  type DestinationProperties,
  type EntryOf,
} from '../destination-props.js';
import { SCREEN_KEY, type ScreenContext } from '../screen-context.js';
import { BOOLEAN_PROPERTIES, TAG_PROPERTIES } from '../tags.js';
import { assertSupportedVue } from './compatibility.js';
import { injectScreen, subscribedRef } from './composables.js';
import type { VueListeners } from './tag-types.js';

/**
 * The props of `Destination`. Classes, other attributes and listeners go to its tag.
 *
 * @typeParam R - The type of `route`.
 * @typeParam D - What `load` returns or resolves to.
 * @typeParam A - The type of `to.args` in `guard`. `Destination` itself uses `ArgsOf<R>`.
 */
export interface DestinationProps<R extends RouteLike = RouteLike, D = unknown, A = Args>
  extends DestinationProperties<R, D, A>, VueListeners<'nav-destination'>, Vue.HTMLAttributes {}

interface DestinationSlots<R, D> {
  /** The screen, which is rendered once for each entry. */
  default?(props: { entry: EntryOf<R, D> }): unknown;
  /** What a server renders, and what is shown if an async `setup` takes more than a second. */
  fallback?(): unknown;
  /** What fills the detail pane beside this screen while no detail is open. */
  placeholder?(): unknown;
}

/** Vue's tools infer a generic component's props and slots from a constructor. */
type DestinationComponent = new <R extends RouteLike, D = unknown>(
  props: DestinationProps<R, D, ArgsOf<R>> & Vue.PublicProps,
) => {
  $props: DestinationProps<R, D, ArgsOf<R>> & Vue.PublicProps;
  $slots: DestinationSlots<R, D>;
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
    const { showsFallback, screens } = state.value;
    const content = showsFallback
      ? (slots.fallback?.() ?? [])
      : screens.map((screen) => Vue.h(ScreenPortal, { key: screen.key, screen }, { ...slots }));
    const placeholder =
      slots.placeholder && Vue.h('div', { slot: 'placeholder' }, slots.placeholder());
    const attributes = { ...initialAttributes(props), ref: tag };
    return Vue.h('nav-destination', attributes, [placeholder, content]);
  };
}

/** Vue turns a bare attribute into `true` only for a prop that is declared as a boolean. */
function declareProps(): Vue.ComponentObjectPropsOptions {
  const boolean = { type: Boolean, default: undefined };
  return Object.fromEntries(
    TAG_PROPERTIES.map((name) => [name, BOOLEAN_PROPERTIES.includes(name) ? boolean : null]),
  );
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
  props: /* @__PURE__ */ declareProps(),
  setup: setUpDestination,
} as unknown as DestinationComponent;
