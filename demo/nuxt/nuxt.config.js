export default {
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  app: {
    head: { title: 'Nuxt', htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] },
  },
};
