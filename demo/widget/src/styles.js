import toasts from 'sonner/dist/styles.css?inline';
import badge from './badge.module.css?inline';
import tailwind from './tailwind.css?inline';

export const css = tailwind + badge + toasts;
