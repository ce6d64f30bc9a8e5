<script>
  import { getAllContexts, mount, onDestroy, unmount, untrack } from 'svelte';
  import { DestinationBinding } from '../../destination-binding.js';
  import { initialAttributes, omitTagProperties } from '../../destination-props.js';
  import { SCREEN_KEY } from '../../screen-context.js';
  import Screen from './Screen.svelte';

  let { children, fallback, placeholder, ...rest } = $props();

  const contexts = getAllContexts();
  /** The mounted `Screen` component of each screen. */
  const roots = new Map();
  let tag;
  let showsFallback = $state(true);
  let isDestroyed = false;

  /** Svelte has no portals, so each screen is a separate root that is given this one's context. */
  function mountScreen({ entry, nav, container, markReady }) {
    const outer = contexts.get(SCREEN_KEY);
    return mount(Screen, {
      target: container,
      context: new Map(contexts).set(SCREEN_KEY, { entry, nav, outer }),
      props: {
        entry,
        markReady,
        get children() {
          return children;
        },
        get fallback() {
          return fallback;
        },
      },
    });
  }

  /** Unmounts the screens that have gone, and mounts the new ones. */
  function syncRoots(screens) {
    for (const [screen, root] of roots) {
      if (screens.includes(screen)) continue;
      roots.delete(screen);
      unmount(root);
    }
    for (const screen of screens) {
      if (!roots.has(screen)) roots.set(screen, mountScreen(screen));
    }
  }

  const binding = new DestinationBinding((state) => {
    showsFallback = state.showsFallback;
    if (!isDestroyed) syncRoots(state.screens);
  });

  // Only the first values are rendered as attributes. The binding sets the properties from then
  // on, and a later attribute would replace a `route()` object with its bare pattern.
  const attributes = untrack(() => initialAttributes(rest));

  $effect(() => binding.update(tag, rest));
  onDestroy(() => {
    isDestroyed = true;
    syncRoots([]);
  });
</script>

<nav-destination bind:this={tag} {...omitTagProperties(rest)} {...attributes}>
  {#if showsFallback}
    {@render fallback?.()} <!-- segue-elements/svelte needs Svelte 5.36 or later. Upgrade Svelte, or use the tags alone. -->
  {/if}
  {#if typeof placeholder === 'function'}
    <div slot="placeholder">{@render placeholder()}</div>
  {:else if placeholder}
    <div slot="placeholder">{placeholder}</div>
  {/if}
</nav-destination>
