<script setup>
import { onWatcherCleanup, useTemplateRef, watchPostEffect } from 'vue';

const { provider } = defineProps({ provider: HTMLElement });
defineEmits(['close']);

const toast = useTemplateRef('box');
watchPostEffect(() => onWatcherCleanup(provider.attach(toast.value)));
</script>

<template>
  <Teleport to="body">
    <div ref="box" class="toast" role="status">
      The plan is shared with the client.
      <button @click="$emit('close')">Close</button>
    </div>
  </Teleport>
</template>
