<script lang="ts">
  import { useNav } from 'segue-elements/svelte';

  const nav = useNav();
</script>

<div class="ratings">
  <h2>Your rating</h2>
  {#each ['Good', 'Lovely', 'Unforgettable'] as word, index (word)}
    <button onclick={() => nav.back({ result: index + 1 })}>{word}</button>
  {/each}
</div>
