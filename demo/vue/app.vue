<script setup>
import { ref } from 'vue';
import Board from './board.vue';

const isShown = ref(true);
const isCompact = ref(false);
const themeName = ref('');
</script>

<template>
  <div class="controls">
    <label><input v-model="isShown" type="checkbox" name="shown" /> Show the board</label>
    <label><input v-model="isCompact" type="checkbox" name="compact" /> Compact</label>
    <output>Theme: {{ themeName }}</output>
  </div>
  <Board v-if="isShown" :is-compact="isCompact" @theme="themeName = $event" />
</template>
