<script>
  import { useEntry, useNav } from 'segue-elements/svelte';
  import { codeOf, place } from '../probe.js';

  const found = [useEntry().url, useEntry('/nested').url, useNav().current.url];
  const text = [...found, codeOf(() => useEntry(place))].join(' ');
</script>

<p class="inner">{text}</p>
