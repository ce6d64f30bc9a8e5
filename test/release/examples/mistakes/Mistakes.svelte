<script lang="ts">
  import { Destination, useEntry } from 'segue-elements/svelte';
  import { placeRoute } from './places';

  const entry = useEntry(placeRoute);
  const id: number = $entry.args.id;
  const other = $entry.args.wrong;
</script>

<nav-host keep={id} swipe-back onnaventer={({ entry }) => entry.url}>
  <nav-host history="wrong"></nav-host>
  <nav-host wrong=""></nav-host>
  <nav-host onnavchange={(event) => event.wrong}></nav-host>
  <fab-morph size="wrong"></fab-morph>
  <Destination route={placeRoute} load={({ args }) => args.id.toFixed()} meta={{ other }} />
  <Destination route={placeRoute} load={({ args }) => args.wrong} />
  <Destination route="/" presentation="wrong" />
</nav-host>
