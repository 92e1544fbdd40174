export { ThemeController } from '../integrations/lit/theme-controller.js';
