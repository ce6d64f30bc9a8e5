<script lang="ts">
  import { sharedAxis, type NavigationEvent } from 'segue-elements';
  import { Destination } from 'segue-elements/svelte';
  import Place from './Place.svelte';
  import { placeOf, placeRoute, places } from './places';
  import Rate from './Rate.svelte';

  const transition = sharedAxis({ axis: 'z' });
  let unseen = $state(places);

  function markSeen({ to }: NavigationEvent) {
    unseen = unseen.filter(({ id }) => id !== to.args.id);
  }
</script>

<nav-app-bar></nav-app-bar>
<nav-host role="main" {transition} onnavchange={markSeen}>
  <nav-graph tab route="/places" start="/" label="Places" icon="photo" badge={unseen.length || null}>
    <nav-destination route="/" label="Places">
      <div class="cards">
        {#each places as { id, title, photo } (id)}
          <container-transform class="card" route={placeRoute.href({ id })}>
            <img src={photo} alt="" />
            <span>{title}</span>
          </container-transform>
        {/each}
      </div>
    </nav-destination>
  </nav-graph>

  <nav-graph tab route="/credits" label="Credits" icon="info">
    <nav-destination route="/credits" label="Credits">
      <div class="credits">
        {#each places as { id, title, photo, credit } (id)}
          <a href="#{placeRoute.href({ id })}">
            <img src={photo} alt="" data-shared="photo-{id}" />
            <span>{title}</span>
            <small>{credit}</small>
          </a>
        {/each}
      </div>
    </nav-destination>
  </nav-graph>

  <Destination route={placeRoute} label={({ args }) => placeOf(args.id).title}>
    <Place />
  </Destination>
  <Destination route="/rate" label="Your rating" presentation="sheet">
    <Rate />
  </Destination>
</nav-host>
<nav-bar></nav-bar>
