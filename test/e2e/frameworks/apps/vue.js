import { createApp, createSSRApp, inject, onMounted, onUnmounted, provide, ref, watch } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { arg } from 'segue-elements/navigation';
import { Destination, useEntry, useNav } from 'segue-elements/vue';
import { codeOf, keepOutOf13, place, probe } from './probe.js';

const Counter = {
  setup: () => ({ count: ref(0) }),
  template: `<button class="count" @click="count++">{{ count }}</button>`,
};

const Place = {
  components: { Counter },
  setup() {
    const entry = useEntry(place);
    onMounted(() => probe.mounted.add(entry.value.id));
    onUnmounted(() => probe.mounted.delete(entry.value.id));
    const watched = ref('');
    watch(entry, ({ state }) => (watched.value = state.note));
    return { entry, watched, nav: useNav(), theme: inject('theme') };
  },
  template: `
    <p class="args">{{ JSON.stringify(entry.args) }}</p>
    <p class="data">{{ entry.data }}</p>
    <p class="state">{{ entry.state.note }}</p>
    <p class="derived">{{ watched }}</p>
    <p class="theme">{{ theme }}</p>
    <p class="depth">{{ nav.stack.length }}</p>
    <Counter />`,
};

const Slow = {
  async setup() {
    probe.isWaiting = true;
    return { text: await probe.slow };
  },
  template: `<p>{{ text }}</p>`,
};

const Inner = {
  setup() {
    const found = [useEntry().value.url, useEntry('/nested').value.url, useNav().value.current.url];
    return { text: [...found, codeOf(() => useEntry(place))].join(' ') };
  },
  template: `<p class="inner">{{ text }}</p>`,
};

const NameForm = {
  setup() {
    const field = ref();
    onMounted(() => field.value.focus());
    return { field };
  },
  template: `<input aria-label="First" /><label for="name">Name</label><input id="name" ref="field" />`,
};

const App = {
  components: { Counter, Destination, NameForm, Inner, Place, Slow },
  props: { opensAtStory: Boolean },
  setup() {
    const theme = ref('dawn');
    const nav = useNav();
    provide('theme', theme);
    probe.pageNav = nav.value;
    return {
      theme,
      nav,
      outside: codeOf(useEntry),
      arg,
      keepOutOf13,
      place,
      note: probe.note,
      loadStory: () => probe.story,
    };
  },
  template: `
    <button id="theme" @click="theme = 'dusk'">Theme</button>
    <a id="outside" :href="nav.href('/about')">{{ nav.stack.length }} {{ outside }}</a>
    <nav-app-bar />
    <nav-host transition="fade" :keep="1" swipe-back @navchange="note">
      <nav-graph tab route="/main" start="/" label="Main">
        <nav-destination route="/" label="Home" id="home">Home <Counter /></nav-destination>
        <nav-destination route="/about" id="about">About</nav-destination>
      </nav-graph>
      <Destination
        id="place"
        :class="theme"
        :route="place"
        :label="({ args }) => 'Place ' + args.id"
        :guard="keepOutOf13"
        :load="async ({ args }) => theme + ' ' + args.id"
        @naventer="note"
      >
        <Place />
      </Destination>
      <Destination id="slow" route="/slow">
        <Slow />
        <template #fallback><p>Waiting</p></template>
      </Destination>
      <Destination id="story" route="/story" app-bar="large" :initial="opensAtStory" :load="loadStory">
        <Slow />
        <template #fallback><p class="story">Once</p></template>
      </Destination>
      <Destination id="nested" route="/nested" :args="{ n: arg.int.default(1) }" v-slot="{ entry }">
        <p class="args">{{ JSON.stringify(entry.args) }}</p>
        <nav-host><Destination route="/"><Inner /></Destination></nav-host>
      </Destination>
      <Destination id="form" route="/form/:n" swipe-dismiss><NameForm /></Destination>
      <Destination
        id="list"
        route="/list/:n"
        :load="async ({ args }) => ({ name: 'List ' + args.n })"
        subtitle="[[data.name]]"
        :app-bar="theme === 'dawn' ? 'large' : undefined"
        hideOnScroll="app-bar"
        nav-bar="hidden"
        :swipe-dismiss="theme === 'dawn' || undefined"
      >
        <template #default="{ entry }"><p class="data">{{ entry.data?.name }}</p></template>
        <template #placeholder><p>Nothing at {{ theme }}</p></template>
      </Destination>
      <Destination v-if="theme === 'dawn'" id="passing" route="/passing"><Counter /></Destination>
    </nav-host>
    <nav-bar />`,
};

function configure(app) {
  app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
  return app;
}

export const toHtml = (props) => renderToString(configure(createSSRApp(App, props)));
export const hydrate = (target, props) => void configure(createSSRApp(App, props)).mount(target);
export function render(target) {
  const app = configure(createApp(App));
  app.mount(target);
  probe.unmount = () => app.unmount();
}
