<script setup lang="ts">
import type { Guard } from 'segue-elements/navigation';
import { Destination, useEntry } from 'segue-elements/vue';
import { placeOf, placeRoute } from './places';

const id: number = useEntry(placeRoute).value.args.id;
const other = useEntry(placeRoute).value.args.wrong;
const fetchPlace = async (id: number) => placeOf(id);
const requireSession: Guard = ({ to }) => !to.meta.private;
const told = useEntry<typeof placeRoute, { title: string }>(placeRoute);
const title: string | undefined = told.value.data?.title;
const wrong: string = told.value.data?.title;
</script>

<template>
  <nav-host :keep="id" swipe-back @naventer="({ entry }) => entry.url">
    <nav-host history="wrong" />
    <nav-host wrong="" />
    <nav-host @navchange="(event) => event.wrong" />
    <fab-morph size="wrong" />
    <Destination :route="placeRoute" :load="({ args }) => args.id.toFixed()" :meta="{ other }" />
    <Destination :route="placeRoute" :load="({ args }) => args.wrong" />
    <Destination v-slot="{ entry }" :route="placeRoute">{{ entry.args.wrong }}</Destination>
    <Destination :route="placeRoute" :guard="requireSession" :label="title" />
    <Destination :route="placeRoute" :guard="({ to }) => to.args.id > 0 && !to.args.undeclared" />
    <Destination :route="placeRoute" :guard="({ to }) => to.args.id === 'wrong'" />
    <Destination route="/" :load="() => fetchPlace(id)" :label="({ data }) => data?.wrong" />
    <Destination
      v-slot="{ entry }"
      :route="placeRoute"
      :guard="({ to }) => to.args.id > 0"
      :load="({ args }) => fetchPlace(args.id)"
      :label="({ data }) => data?.title ?? 'Place'"
    >
      <p>{{ entry.data?.title.trim() }}</p>
      <p>{{ (entry.data as { title: string }).title }}</p>
      <p>{{ entry.data?.wrong }}</p>
      <p title="It is wrong to count on the data.">{{ entry.data.title }}</p>
    </Destination>
    <Destination route="/" app-bar="large" nav-bar="hidden" subtitle="Near you">
      <template #placeholder>Choose a place.</template>
    </Destination>
    <Destination route="/" presentation="fullscreen" swipe-dismiss />
    <Destination route="/" nav-bar="wrong" />
    <Destination route="/" presentation="wrong" />
  </nav-host>
</template>
