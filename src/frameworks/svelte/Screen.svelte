<script>
  import Ready from './Ready.svelte';

  let { children, fallback, ready } = $props();
</script>

<svelte:boundary>
  {@render children?.()}
  <Ready {ready} />
  {#snippet pending()}{@render fallback?.()}{/snippet}
</svelte:boundary>
