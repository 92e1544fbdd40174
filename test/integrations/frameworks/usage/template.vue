<script setup lang="ts">
import 'theme-provider-element/vue';
import { useTemplateRef } from 'vue';

const show = (value: unknown) => value;
const provider = useTemplateRef('box');
provider.value?.setTheme('dark');
provider.value?.setTheme(4); // wrong
</script>

<template>
  <theme-provider ref="box" class="card" css="p {}" :theme="{ accent: 'red' }" :global="true">
    <theme-switcher mode="menu" menu-placement="se" />
  </theme-provider>
  <theme-provider storage-key="theme" :keep="['a']" @click="show($event.clientX)" />
  <theme-provider
    @theme-change="show($event.detail.scheme)"
    @theme-error="show($event.detail.code)"
  />

  <theme-provider :theme="4" /><!-- wrong -->
  <theme-provider transition="fade" /><!-- wrong -->
  <theme-provider :storage-key="4" /><!-- wrong -->
  <theme-provider @theme-change="show($event.detail.code)" /><!-- wrong -->
  <theme-switcher menu-placement="up" /><!-- wrong -->
</template>
