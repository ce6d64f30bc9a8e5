<script setup lang="ts">
import { sharedAxis, type NavigationEvent } from 'segue-elements';
import { Destination } from 'segue-elements/vue';
import { ref } from 'vue';
import PlaceScreen from './PlaceScreen.vue';
import { placeOf, placeRoute, places } from './places';
import RateSheet from './RateSheet.vue';

const transition = sharedAxis({ axis: 'z' });
const unseen = ref(places);

function markSeen({ to }: NavigationEvent) {
  unseen.value = unseen.value.filter(({ id }) => id !== to.args.id);
}
</script>

<template>
  <nav-app-bar />
  <nav-host role="main" :transition="transition" @navchange="markSeen">
    <nav-graph
      tab
      route="/places"
      start="/"
      label="Places"
      icon="photo"
      :badge="unseen.length || null"
    >
      <nav-destination route="/" label="Places">
        <div class="cards">
          <container-transform
            v-for="{ id, title, photo } in places"
            :key="id"
            class="card"
            :route="placeRoute.href({ id })"
          >
            <img :src="photo" alt="" />
            <span>{{ title }}</span>
          </container-transform>
        </div>
      </nav-destination>
    </nav-graph>

    <nav-graph tab route="/credits" label="Credits" icon="info">
      <nav-destination route="/credits" label="Credits">
        <div class="credits">
          <a
            v-for="{ id, title, photo, credit } in places"
            :key="id"
            :href="`#${placeRoute.href({ id })}`"
          >
            <img :src="photo" alt="" :data-shared="`photo-${id}`" />
            <span>{{ title }}</span>
            <small>{{ credit }}</small>
          </a>
        </div>
      </nav-destination>
    </nav-graph>

    <Destination :route="placeRoute" :label="({ args }) => placeOf(args.id).title">
      <PlaceScreen />
    </Destination>
    <Destination route="/rate" label="Your rating" presentation="sheet">
      <RateSheet />
    </Destination>
  </nav-host>
  <nav-bar />
</template>
