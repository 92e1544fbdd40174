<script setup>
import { ThemeProvider } from 'theme-provider-element/vue';

const css = 'h2 { color: var(--accent) }';
const themes = { light: { accent: '#4338ca' }, dark: { accent: '#a5b4fc' } };
</script>

<template>
  <ThemeProvider :css="css" :themes="themes"><slot /></ThemeProvider>
</template>
