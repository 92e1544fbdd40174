import { LIBRARIES } from './libraries.js';

/** The addresses are whole, because the studio has this module in a bundle elsewhere. */
const FOLDER = '/demo/presets';
const IONIC = '/node_modules/@ionic/core/dist/ionic/ionic.esm.js';

/** Puts a library's screen into an element, and loads the components that it is made of. */
export async function fillScreen(element, name) {
  const { mount } = await import(`${FOLDER}/components.js`);
  if (name === 'ionic') await import(IONIC);
  if (LIBRARIES[name].isReact) mount(name, element);
  else element.innerHTML = await (await fetch(`${FOLDER}/screens/${name}.html`)).text();
}
