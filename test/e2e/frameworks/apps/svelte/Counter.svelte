<script>
  let count = $state(0);
</script>

<button class="count" onclick={() => count++}>{count}</button>
