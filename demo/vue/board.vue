<script setup>
import { ref, useTemplateRef } from 'vue';
import { boardCss, brands, projectCss, tasks, themes } from '../frameworks/data.js';
import Toast from './toast.vue';

defineProps({ isCompact: Boolean });
defineEmits(['theme']);

const provider = useTemplateRef('board');
const done = ref([tasks[0]]);
const brand = ref(brands[0].color);
const isShared = ref(false);
</script>

<template>
  <theme-provider
    ref="board"
    class="board"
    :class="{ compact: isCompact }"
    :css="boardCss"
    :themes="themes"
    @theme-change.self="$emit('theme', $event.detail.resolvedTheme)"
  >
    <div class="bar">
      <h2>Launch plan</h2>
      <theme-switcher label="Theme" />
      <button name="share" @click="isShared = true">Share</button>
    </div>
    <div class="columns">
      <section class="card">
        <h3>Tasks</h3>
        <label v-for="task in tasks" :key="task">
          <input v-model="done" type="checkbox" name="task" :value="task" />
          {{ task }}
        </label>
      </section>
      <theme-provider :css="projectCss" :theme="{ accent: brand }">
        <section class="card">
          <h3>What the client sees</h3>
          <p>{{ done.length }} of {{ tasks.length }} done</p>
          <div class="meter">
            <div :style="{ width: `${(100 * done.length) / tasks.length}%` }" />
          </div>
          <div class="bar" role="radiogroup" aria-label="Brand colour">
            <label v-for="{ name, color } in brands" :key="name">
              <input v-model="brand" type="radio" name="brand" :value="color" />
              {{ name }}
            </label>
          </div>
        </section>
      </theme-provider>
    </div>
    <Toast v-if="isShared" :provider="provider" @close="isShared = false" />
  </theme-provider>
</template>
