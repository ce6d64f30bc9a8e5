<script>
  import { getAllContexts, mount, onDestroy, unmount, untrack } from 'svelte';
  import { DestinationBinding } from '../destination-binding.js';
  import { markupOf, otherProps } from '../destination-props.js';
  import { SCREEN_KEY } from '../screen-context.js';
  import Screen from './Screen.svelte';

  let { children, fallback, ...rest } = $props();

  const contexts = getAllContexts();
  const roots = new Map();
  let tag;
  let isLive = $state(false);

  /** Svelte has no portal, so a screen is a root of its own that is given this one's context. */
  function mountScreen({ entry, nav, container, ready }) {
    const outer = contexts.get(SCREEN_KEY);
    return mount(Screen, {
      target: container,
      context: new Map(contexts).set(SCREEN_KEY, { entry, nav, outer }),
      props: {
        ready,
        get children() {
          return children;
        },
        get fallback() {
          return fallback;
        },
      },
    });
  }

  function show(screens) {
    for (const [screen, root] of roots) {
      if (!screens.includes(screen) && roots.delete(screen)) unmount(root);
    }
    for (const screen of screens) if (!roots.has(screen)) roots.set(screen, mountScreen(screen));
  }

  let isDestroyed = false;
  const binding = new DestinationBinding(({ screens }) => {
    isLive = true;
    if (!isDestroyed) show(screens);
  });
  // Only the first: the binding keeps the route from then on, as an object if it is one.
  const markup = untrack(() => markupOf(rest.route));

  $effect(() => binding.update(tag, rest));
  onDestroy(() => {
    isDestroyed = true;
    show([]);
  });
</script>

<nav-destination bind:this={tag} {...otherProps(rest)} {...markup}>
  {#if !isLive}{@render fallback?.()}{/if}
</nav-destination>
