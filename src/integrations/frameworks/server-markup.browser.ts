import { attributesFor } from '../server/attributes.js';
import type { ServerMarkup } from './server-markup.js';
import type { ServerView } from './server-view.js';

/** For a browser that renders to a string. The element styles itself from these attributes. */
export const markupOf = ({ properties }: ServerView): ServerMarkup => ({
  script: '',
  css: '',
  attributes: attributesFor(properties),
});
