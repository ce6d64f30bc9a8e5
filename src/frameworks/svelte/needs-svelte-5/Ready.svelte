<script>
  let { markReady } = $props();

  // This component is in the same boundary as the screen's content, so Svelte runs this effect only
  // once the content has stopped awaiting.
  $effect(() => markReady());
</script>
