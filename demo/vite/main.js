import { ThemeChoice } from 'theme-provider-element/choice';
import { options } from './options.js';

const choice = new ThemeChoice(options);
const button = document.querySelector('button');
choice.subscribe(({ scheme }) => (button.textContent = scheme));
button.onclick = () => choice.setTheme(choice.scheme === 'dark' ? 'light' : 'dark');
