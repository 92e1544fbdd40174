import { problemsIn } from '../model/problems.js';
import { byId, setText } from './dom.js';

/** The frame around the preview. */
export function mountStage(studio) {
  studio.subscribe(() => {
    // A stylesheet that was fine with one theme can have problems with the next.
    const problems = problemsIn(studio.css, studio.resolved, studio.theme.scheme);
    const messages = new Set(problems.map(({ message }) => message));
    setText(byId('opening-tag'), `<theme-provider theme="${studio.theme.name}">`);
    setText(byId('preview-error'), [...messages].join('. '));
  });
}
