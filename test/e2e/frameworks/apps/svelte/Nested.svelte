<script>
  import { Destination, useEntry } from 'segue-elements/svelte';
  import Inner from './Inner.svelte';

  const entry = useEntry();
</script>

<p class="args">{JSON.stringify($entry.args)}</p>
<nav-host><Destination route="/"><Inner /></Destination></nav-host>
