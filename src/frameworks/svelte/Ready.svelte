<script>
  let { ready } = $props();

  // It shares the content's boundary, whose effects wait until nothing in it is awaited.
  $effect(() => ready());
</script>
