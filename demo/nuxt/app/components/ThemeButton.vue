<script setup>
import { useTheme } from 'theme-provider-element/vue';

const { scheme, setTheme } = useTheme();
</script>

<template>
  <button @click="setTheme(scheme === 'dark' ? 'light' : 'dark')">{{ scheme }}</button>
</template>
