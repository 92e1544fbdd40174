import { generate } from '../model/generate.js';
import { byId, setText } from './dom.js';

/** A stylesheet that was fine with one theme can have problems with the next. */
function problemsOf({ css, resolved, theme }) {
  try {
    return generate(css, resolved, theme.scheme).problems;
  } catch (error) {
    return [error];
  }
}

/** The frame around the preview. */
export function mountStage(studio) {
  studio.subscribe(() => {
    const messages = new Set(problemsOf(studio).map(({ message }) => message));
    setText(byId('opening-tag'), `<theme-provider theme="${studio.theme.name}">`);
    setText(byId('preview-error'), [...messages].join('. '));
  });
}
