import tailwind from '@tailwindcss/vite';

const focused = 'window.document.activeElement';

export default {
  plugins: [tailwind()],
  define: {
    'process.env.NODE_ENV': '"production"',
    // Radix asks the document what has the focus, and would be told only of the shadow root's host.
    'document.activeElement': `(${focused}?.shadowRoot?.activeElement ?? ${focused})`,
  },
  build: {
    lib: { entry: 'src/main.jsx', formats: ['iife'], name: 'Acme', fileName: () => 'widget.js' },
    // Each library's 'use client' would be a warning.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
};
