<script>
  import Ready from './Ready.svelte';

  let { children, fallback, markReady } = $props();
</script>

<svelte:boundary> <!-- segue-elements/svelte needs Svelte 5.36 or later. Upgrade Svelte, or use the tags alone. -->
  {@render children?.()}
  <Ready {markReady} />
  {#snippet pending()}{@render fallback?.()}{/snippet}
</svelte:boundary>
