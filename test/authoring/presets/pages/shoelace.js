import '@shoelace-style/shoelace/dist/shoelace.js';

export { mount } from './icons.js';
