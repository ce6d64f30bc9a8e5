<script>
  import { setContext } from 'svelte';
  import { arg } from 'segue-elements/navigation';
  import { Destination, useEntry, useNav } from 'segue-elements/svelte';
  import { codeOf, keepOutOf13, place, probe } from '../probe.js';
  import Counter from './Counter.svelte';
  import Nested from './Nested.svelte';
  import Place from './Place.svelte';
  import Slow from './Slow.svelte';

  let { opensAtStory = false } = $props();
  let theme = $state('dawn');
  setContext('theme', () => theme);
  const nav = useNav();
  const outside = codeOf(useEntry);
  probe.pageNav = nav;
</script>

<button id="theme" onclick={() => (theme = 'dusk')}>Theme</button>
<a id="outside" href={$nav && nav.href('/about')}>{$nav.stack.length} {outside}</a>
<nav-app-bar></nav-app-bar>
<nav-host transition="fade" keep={1} swipe-back onnavchange={probe.note}>
  <nav-graph tab route="/main" start="/" label="Main">
    <nav-destination route="/" label="Home" id="home">Home <Counter /></nav-destination>
    <nav-destination route="/about" id="about">About</nav-destination>
  </nav-graph>
  <Destination
    id="place"
    class={theme}
    route={place}
    label={({ args }) => `Place ${args.id}`}
    guard={keepOutOf13}
    load={async ({ args }) => `${theme} ${args.id}`}
    onnaventer={probe.note}
  >
    <Place />
  </Destination>
  <Destination id="slow" route="/slow">
    <Slow />
    {#snippet fallback()}<p>Waiting</p>{/snippet}
  </Destination>
  <Destination id="story" route="/story" appBar="large" initial={opensAtStory} load={() => probe.story}>
    <Slow />
    {#snippet fallback()}<p class="story">Once</p>{/snippet}
  </Destination>
  <Destination id="nested" route="/nested" args={{ n: arg.int.default(1) }}><Nested /></Destination>
  <Destination id="form" route="/form/:n" swipeDismiss>
    <input aria-label="First" />
    <label for="name">Name</label>
    <input id="name" {@attach (field) => field.focus()} />
  </Destination>
  <Destination
    id="list"
    route="/list/:n"
    load={async ({ args }) => ({ name: `List ${args.n}` })}
    subtitle="[[data.name]]"
    appBar={theme === 'dawn' ? 'large' : undefined}
    hideOnScroll="app-bar"
    nav-bar="hidden"
    swipeDismiss={theme === 'dawn' || undefined}
  >
    {#snippet children({ data })}<p class="data">{data?.name}</p>{/snippet}
    {#snippet placeholder()}<p>Nothing at {theme}</p>{/snippet}
  </Destination>
  {#if theme === 'dawn'}
    <Destination id="passing" route="/passing"><Counter /></Destination>
  {/if}
</nav-host>
<nav-bar></nav-bar>
