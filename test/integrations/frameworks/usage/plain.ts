import 'theme-provider-element';
import { renderTheme } from 'theme-provider-element/server';
import 'theme-provider-element/editor';
import { shadcn } from 'theme-provider-element/libraries';
import { brandSchema } from 'theme-provider-element/schema';

const editor = document.createElement('theme-editor');
editor.schema = { ...brandSchema, gap: { syntax: '<length>', oneOf: ['0', '4px'] } };
editor.preset = shadcn;
editor.preset = ({ brand, gap }) => ({ theme: { brand, gap } });
editor.messages = { undo: 'Zurück', 'fill.brand': 'Genau' };
editor.messages = { unod: 'Zurück' }; // wrong

const provider = document.createElement('theme-provider');
provider.theme = { accent: 'red', space: { small: 4 } };
provider.addEventListener('theme-change', ({ detail }) => detail.scheme?.toUpperCase());
document.querySelector('theme-switcher')!.mode = 'menu';
renderTheme({ outer: renderTheme(), theme: 'dark' });

provider.theme = 4; // wrong
provider.transition = 'fade'; // wrong
provider.scheme = 'dark'; // wrong
provider.addEventListener('theme-error', ({ detail }) => detail.tokens); // wrong
document.querySelector('theme-switcher')!.mode = 'list'; // wrong
renderTheme({ global: 'yes' }); // wrong
