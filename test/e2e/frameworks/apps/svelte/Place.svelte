<script>
  import { getContext } from 'svelte';
  import { useEntry, useNav } from 'segue-elements/svelte';
  import { place, probe } from '../probe.js';
  import Counter from './Counter.svelte';
  import Note from './Note.svelte';

  const entry = useEntry(place);
  if (entry.args.id === 0) throw new Error('There is no place 0');
  const nav = useNav();
  const theme = getContext('theme');
  $effect(() => {
    probe.mounted.add(entry.id);
    return () => probe.mounted.delete(entry.id);
  });
</script>

<p class="args">{JSON.stringify($entry.args)}</p>
<p class="data">{$entry.data}</p>
<p class="state">{$entry.state.note}</p>
<Note entry={$entry} />
<p class="theme">{theme()}</p>
<p class="depth">{$nav.stack.length}</p>
<Counter />
