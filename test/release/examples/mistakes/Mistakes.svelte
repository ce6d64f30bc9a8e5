<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Guard } from 'segue-elements/navigation';
  import { Destination, useEntry, type DestinationProps } from 'segue-elements/svelte';
  import { placeOf, placeRoute } from './places';

  const entry = useEntry(placeRoute);
  const id: number = $entry.args.id;
  const other = $entry.args.wrong;
  const fetchPlace = async (id: number) => placeOf(id);
  const requireSession: Guard = ({ to }) => !to.meta.private;
  const told = useEntry<typeof placeRoute, { title: string }>(placeRoute);
  const title: string | undefined = $told.data?.title;
  const wrong: string = $told.data?.title;

  let { wrapped, attributes }: { wrapped: DestinationProps; attributes: HTMLAttributes<HTMLElement> } = $props();
</script>

<nav-host keep={id} swipe-back onnaventer={({ entry }) => entry.url}>
  <nav-host history="wrong"></nav-host>
  <nav-host wrong=""></nav-host>
  <nav-host onnavchange={(event) => event.wrong}></nav-host>
  <fab-morph size="wrong"></fab-morph>
  <Destination route={placeRoute} load={({ args }) => args.id.toFixed()} meta={{ other }} />
  <Destination route={placeRoute} load={({ args }) => args.wrong} />
  <Destination route={placeRoute} guard={requireSession} label={title} />
  <Destination route={placeRoute} guard={({ to }) => to.args.id > 0 && !to.args.undeclared} />
  <Destination route={placeRoute} guard={({ to }) => to.args.id === 'wrong'} />
  <Destination route="/" load={() => fetchPlace(id)} label={({ data }) => data?.wrong} />
  <Destination
    route={placeRoute}
    guard={({ to }) => to.args.id > 0}
    load={({ args }) => fetchPlace(args.id)}
    label={({ data }) => data?.title ?? 'Place'}
  >
    {#snippet children({ args, data })}
      <p>{args.id.toFixed()} {data?.title.trim()}</p>
      <p>{data?.wrong}</p>
      <p title="It is wrong to count on the data.">{data.title}</p>
    {/snippet}
  </Destination>
  <Destination route="/" appBar="large" navBar="hidden" subtitle="Near you">
    <p>Children need not take the entry.</p>
    {#snippet placeholder()}Choose a place.{/snippet}
  </Destination>
  <Destination route="/" presentation="fullscreen" swipeDismiss />
  <Destination route="/" navBar="wrong" />
  <Destination {...wrapped} />
  <Destination {...wrapped}>{@render wrapped.children?.()}</Destination>
  <Destination route="/" {...attributes} />
  <Destination route="/" presentation="wrong" />
</nav-host>
