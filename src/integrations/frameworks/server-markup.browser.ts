import { attributesFor } from '../server/attributes.js';
import type { ServerMarkup } from './server-markup.js';
import type { ServerView } from './server-view.js';

/** A browser that renders to a string writes only attributes, from which the element styles itself. */
export const markupOf = ({ properties }: ServerView): ServerMarkup => ({
  script: '',
  css: '',
  attributes: attributesFor(properties),
});
