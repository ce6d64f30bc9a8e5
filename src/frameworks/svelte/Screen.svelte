<script>
  import Ready from './Ready.svelte';

  let { children, fallback, markReady } = $props();
</script>

<!-- If this fails to compile, upgrade: segue-elements/svelte needs Svelte 5.36 or later. -->
<svelte:boundary>
  {@render children?.()}
  <Ready {markReady} />
  {#snippet pending()}{@render fallback?.()}{/snippet}
</svelte:boundary>
