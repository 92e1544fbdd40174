<script setup lang="ts">
import { ThemeProvider as ChoiceProvider } from 'theme-provider-element/choice/vue';
import { ThemeProvider, ThemeSwitcher, useTheme } from 'theme-provider-element/vue';
import { useTemplateRef } from 'vue';

const show = (value: unknown) => value;
const provider = useTemplateRef('box');
provider.value?.setTheme('dark');
provider.value?.setTheme(4); // wrong
const component = useTemplateRef('site');
component.value?.attach(document.body);
const { scheme, setTheme } = useTheme();
setTheme(scheme.value ?? 'system');
setTheme(scheme); // wrong
</script>

<template>
  <theme-editor name="look" for="preview" :value="{ brand: 'red' }" />
  <theme-provider ref="box" class="card" css="p {}" :theme="{ accent: 'red' }" :global="true">
    <theme-switcher mode="menu" menu-placement="se" />
  </theme-provider>
  <theme-provider storage-key="theme" :keep="['a']" @click="show($event.clientX)" />
  <theme-provider
    @theme-change="show($event.detail.scheme)"
    @theme-error="show($event.detail.code)"
  />
  <ThemeProvider ref="site" global storage-key="theme" @theme-change="show($event.detail.scheme)">
    <ThemeSwitcher menu-placement="se" />
  </ThemeProvider>
  <ThemeProvider :attribute-values="{ dark: 'night' }" :script-props="{ 'data-cfasync': 'no' }" />
  <ChoiceProvider :attribute-values="{ dark: 'night' }" :script-props="{ 'data-cfasync': 'no' }" />

  <ThemeProvider :attribute-values="{ dark: 1 }" /><!-- wrong -->
  <ChoiceProvider script-props="data-cfasync" /><!-- wrong -->
  <ThemeProvider transition="fade" /><!-- wrong -->
  <ThemeProvider @theme-error="show($event.detail.scheme)" /><!-- wrong -->
  <ThemeSwitcher mode="list" /><!-- wrong -->
  <theme-provider :theme="4" /><!-- wrong -->
  <theme-provider transition="fade" /><!-- wrong -->
  <theme-provider :storage-key="4" /><!-- wrong -->
  <theme-provider @theme-change="show($event.detail.code)" /><!-- wrong -->
  <theme-editor preset="bootstrap" /><!-- wrong -->
  <theme-switcher menu-placement="up" /><!-- wrong -->
</template>
