<script setup>
import { ThemeProvider, ThemeSwitcher } from 'theme-provider-element/vue';

defineProps({ to: String });

const css = 'h2 { color: var(--accent); border-bottom: 2px solid }';
const themes = { light: { accent: '#4338ca' }, dark: { accent: '#a5b4fc' } };
</script>

<template>
  <main>
    <nav>
      <NuxtLink :to="to">Other page</NuxtLink>
      <ThemeButton />
      <ThemeSwitcher />
    </nav>
    <ThemeProvider :css="css" :themes="themes"><slot /></ThemeProvider>
  </main>
</template>
