<script setup lang="ts">
import { useNav } from 'segue-elements/vue';

const nav = useNav();
const words = ['Good', 'Lovely', 'Unforgettable'];
</script>

<template>
  <div class="ratings">
    <h2>Your rating</h2>
    <button v-for="(word, index) in words" :key="word" @click="nav.back({ result: index + 1 })">
      {{ word }}
    </button>
  </div>
</template>
