<script lang="ts">
  import { useEntry, useNav } from 'segue-elements/svelte';
  import { placeOf, placeRoute } from './places';

  const nav = useNav();
  const entry = useEntry(placeRoute);
  const place = $derived(placeOf($entry.args.id));
  let stars = $state(0);

  async function rate() {
    const answer = await nav.navigateForResult<number>('/rate');
    if (answer.ok) stars = answer.value;
  }
</script>

<palette-scope class="place">
  <img src={place.photo} alt="" data-shared="photo-{place.id}" />
  <article>
    <h2>{place.title}</h2>
    <p>{place.text}</p>
    <button onclick={rate}>Rate</button>
    <output>{'★'.repeat(stars)}</output>
  </article>
</palette-scope>
