// Nothing here is for theme-provider-element, which needs no configuration.
module.exports = {
  projects: ['jsdom', '@happy-dom/jest-environment'].map((testEnvironment) => ({
    displayName: testEnvironment,
    testEnvironment,
    setupFilesAfterEnv: ['./quiet-console.js'],
  })),
};
