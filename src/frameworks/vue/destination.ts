import {
  defineComponent,
  Fragment,
  h,
  onMounted,
  onUpdated,
  provide,
  shallowRef,
  Suspense,
  Teleport,
  type HTMLAttributes,
  type PublicProps,
  type SetupContext,
} from 'vue';
import type { NavDestination } from '../../elements/nav-destination/nav-destination.js';
import type { RouteLike } from '../../navigation/routes/route.js';
import { DestinationBinding, NOT_LIVE, type MountedScreen } from '../destination-binding.js';
import {
  markupOf,
  PASSED,
  type DestinationProperties,
  type EntryOf,
} from '../destination-props.js';
import { SCREEN_KEY } from '../screen-context.js';
import { following, injectScreen } from './composables.js';
import type { VueListeners } from './tag-types.js';

export interface DestinationProps<R extends RouteLike = RouteLike>
  extends DestinationProperties<R>, VueListeners<'nav-destination'>, HTMLAttributes {}

interface DestinationSlots<R> {
  /** The screen, rendered once for each entry. */
  default?(props: { entry: EntryOf<R> }): unknown;
  /** What a server renders, and what shows if an async `setup` takes over a second. */
  fallback?(): unknown;
}

const ScreenPortal = /* @__PURE__ */ defineComponent(
  ({ screen }: { screen: MountedScreen }, { slots }: SetupContext) => {
    const { nav, container, ready } = screen;
    const entry = following(screen.entry);
    provide(SCREEN_KEY, { entry: screen.entry, nav, outer: injectScreen() });
    // Suspense takes one root in each slot.
    const content = () => h(Fragment, slots.default?.({ entry: entry.value }) ?? []);
    const fallback = () => h(Fragment, slots.fallback?.() ?? []);
    return () =>
      h(Teleport, { to: container }, [
        h(Suspense, { onResolve: ready }, { default: content, fallback }),
      ]);
  },
  { name: 'DestinationScreen', props: ['screen'] },
);

/** A `<nav-destination>` whose slot is rendered once for each entry, inside the app's tree. */
export const Destination = /* @__PURE__ */ defineComponent(
  (props: DestinationProperties, { slots }: SetupContext) => {
    const tag = shallowRef<NavDestination>();
    const state = shallowRef(NOT_LIVE);
    const binding = new DestinationBinding((next) => (state.value = next));
    const update = () => binding.update(tag.value as NavDestination, props);
    onMounted(update);
    onUpdated(update);

    return () => {
      const { isLive, screens } = state.value;
      return h('nav-destination', { ...markupOf(props.route), ref: tag }, [
        ...((!isLive && slots.fallback?.()) || []),
        ...screens.map((screen) => h(ScreenPortal, { key: screen.key, screen }, { ...slots })),
      ]);
    };
  },
  { name: 'Destination', props: [...PASSED] },
) as unknown as new <R extends RouteLike>(
  props: DestinationProps<R> & PublicProps,
) => {
  $props: DestinationProps<R> & PublicProps;
  $slots: DestinationSlots<R>;
  $el: NavDestination;
};
