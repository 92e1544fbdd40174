import { BUNDLE, nextTask, onCleanup, openPage } from '../support/helpers.js';

export const KEY = 'choice-test';
export const SYSTEM_SCHEME = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

export function forgetChoices() {
  for (const store of [localStorage, sessionStorage]) store.clear();
  for (const cookie of document.cookie.split('; ')) document.cookie = `${cookie};path=/;max-age=0`;
}

/** A page with a `ThemeChoice`. `before` is a script that runs first. */
export async function withChoice(options, before = '') {
  const view = await openPage(`<script>${before}</script><body><script type="module">
    import { ThemeChoice } from '/src/entries/choice.ts';
    window.ThemeChoice = ThemeChoice;
  </script>`);
  const subject = new view.ThemeChoice(options);
  onCleanup(() => subject.dispose());
  return { view, subject, root: view.document.documentElement, settled: nextTask };
}

/** The same with a global provider. */
export async function withElement(options, before = '') {
  const view = await openPage(`<script>${before}</script>${BUNDLE}<body>`);
  const subject = view.document.createElement('theme-provider');
  view.document.body.append(Object.assign(subject, { global: true }, options));
  const settled = () => nextTask().then(() => subject.ready);
  await settled();
  return { view, subject, root: view.document.documentElement, settled };
}

/** What the two have in common is tested on both. */
export const SUBJECTS = { ThemeChoice: withChoice, 'a global provider': withElement };
