import { themeScript } from 'theme-provider-element/server';
import { options } from './options.js';

const firstPaint = {
  name: 'first-paint',
  transformIndexHtml: (html) =>
    html.replace('</head>', () => `${themeScript({ ...options, standalone: true })}</head>`),
};

export default { plugins: [firstPaint] };
