<script setup>
import { ThemeProvider } from 'theme-provider-element/vue';

// The head manager now writes the class of <html> too.
useHead({ htmlAttrs: { class: 'other' } });
const { data: brand } = await useAsyncData(async () => ({ accent: '#0d9488' }));
</script>

<template>
  <PageShell to="/">
    <h2 id="other">Another page</h2>
    <ThemeProvider :theme="brand"><h2 id="branded">In a customer’s colour</h2></ThemeProvider>
  </PageShell>
</template>
