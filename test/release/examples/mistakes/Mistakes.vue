<script setup lang="ts">
import { Destination, useEntry } from 'segue-elements/vue';
import { placeRoute } from './places';

const id: number = useEntry(placeRoute).value.args.id;
const other = useEntry(placeRoute).value.args.wrong;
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
    <Destination route="/" presentation="wrong" />
  </nav-host>
</template>
