<script setup>
import { ThemeProvider } from 'theme-provider-element/vue';
import css from './theme.css?raw';
</script>

<template>
  <ThemeProvider global contents :css="css" storage-key="theme" scheme-attribute="class">
    <NuxtPage />
  </ThemeProvider>
</template>
