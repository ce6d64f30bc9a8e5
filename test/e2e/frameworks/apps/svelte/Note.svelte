<script>
  let { entry } = $props();
</script>

<p class="derived">{entry.state.note}</p>
