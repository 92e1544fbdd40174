<script setup>
import { ThemeSwitcher } from 'theme-provider-element/vue';

defineProps({ to: String });
</script>

<template>
  <main>
    <nav>
      <NuxtLink :to="to">Other page</NuxtLink>
      <ThemeButton />
      <ThemeSwitcher />
    </nav>
    <AccentCard><slot /></AccentCard>
  </main>
</template>
