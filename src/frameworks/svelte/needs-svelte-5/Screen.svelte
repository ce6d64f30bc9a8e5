<script>
  import Ready from './Ready.svelte';

  let { entry, children, fallback, markReady } = $props();
</script>

<svelte:boundary> <!-- segue-elements/svelte needs Svelte 5.36 or later. Upgrade Svelte, or use the tags alone. -->
  {@render children?.($entry)}
  <Ready {markReady} />
  {#snippet pending()}{@render fallback?.()}{/snippet}
</svelte:boundary>
