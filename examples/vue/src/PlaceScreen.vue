<script setup lang="ts">
import { useEntry, useNav } from 'segue-elements/vue';
import { computed, ref } from 'vue';
import { placeOf, placeRoute } from './places';

const nav = useNav();
const entry = useEntry(placeRoute);
const place = computed(() => placeOf(entry.value.args.id));
const stars = ref(0);

async function rate() {
  const answer = await nav.value.navigateForResult<number>('/rate');
  if (answer.ok) stars.value = answer.value;
}
</script>

<template>
  <palette-scope class="place">
    <img :src="place.photo" alt="" :data-shared="`photo-${place.id}`" />
    <article>
      <h2>{{ place.title }}</h2>
      <p>{{ place.text }}</p>
      <button @click="rate">Rate</button>
      <output>{{ '★'.repeat(stars) }}</output>
    </article>
  </palette-scope>
</template>
