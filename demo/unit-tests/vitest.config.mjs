import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: ['jsdom', 'happy-dom'].map((environment) => ({
      test: { name: environment, environment, globals: true, setupFiles: 'quiet-console.js' },
    })),
  },
});
