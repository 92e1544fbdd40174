// Runs in the page of resolve.slow.js. Each subject takes options, and says what it shows.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import 'theme-provider-element';
import { ThemeChoice } from 'theme-provider-element/choice';
import * as choiceReact from 'theme-provider-element/choice/react';
import * as choiceVue from 'theme-provider-element/choice/vue';
import * as react from 'theme-provider-element/react';
import * as vue from 'theme-provider-element/vue';
import { createApp, h, unref } from 'vue';

/** Unlike a timer, a message is not slowed down when many follow each other. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** Mounts something, waits for it to settle, and reads its state and the names that it warned of. */
async function observe(mount) {
  const reports = [];
  console.warn = (warning) => reports.push(/"(no-\w+)"/.exec(warning.message)?.[1] ?? `${warning}`);
  const root = document.body.appendChild(document.createElement('div'));
  const { read, unmount } = mount(root);
  await nextTask();
  await nextTask();
  const { resolvedTheme, resolvedAxes } = read();
  const answer = { name: unref(resolvedTheme), density: unref(resolvedAxes).density };
  unmount?.();
  root.remove();
  await nextTask();
  return { ...answer, reports: reports.sort() };
}

const element = (options, outer) =>
  observe((root) => {
    const add = (parent, properties) =>
      parent.appendChild(Object.assign(document.createElement('theme-provider'), properties));
    const provider = add(outer ? add(root, outer) : root, options);
    return { read: () => provider };
  });

const choice = (options) =>
  observe(() => {
    const subject = new ThemeChoice(options);
    return { read: () => subject, unmount: () => subject.dispose() };
  });

function reactApp({ ThemeProvider, useTheme }, options, outer) {
  let state;
  const Content = () => void (state = useTheme());
  const inner = createElement(ThemeProvider, options, createElement(Content));
  return { app: outer ? createElement(ThemeProvider, outer, inner) : inner, read: () => state };
}

const inReact = (entry) => (options, outer) =>
  observe((container) => {
    const { app, read } = reactApp(entry, options, outer);
    const root = createRoot(container);
    flushSync(() => root.render(app));
    return { read, unmount: () => root.unmount() };
  });

const onReactServer = (entry) => (options) => {
  const { app, read } = reactApp(entry, options);
  renderToString(app);
  return { theme: read().theme, name: read().resolvedTheme };
};

const inVue =
  ({ ThemeProvider, useTheme }) =>
  (options, outer) =>
    observe((root) => {
      let state;
      const Content = {
        setup() {
          state = useTheme();
          return () => null;
        },
      };
      const inner = () => h(ThemeProvider, options, () => h(Content));
      const app = createApp({ render: outer ? () => h(ThemeProvider, outer, inner) : inner });
      app.mount(root);
      return { read: () => state, unmount: () => app.unmount() };
    });

async function page(html) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: html });
  await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
  const { contentDocument, contentWindow } = frame;
  const text = contentDocument.querySelector('#text');
  const { name, density } = (text?.closest('theme-provider') ?? contentDocument.documentElement)
    .dataset;
  const tokenOf = (token) => contentWindow.getComputedStyle(text).getPropertyValue(`--${token}`);
  const tokens = text && { name: tokenOf('name'), density: tokenOf('density') };
  frame.remove();
  return { attributes: { name, density }, ...(tokens && { tokens }) };
}

const SUBJECTS = {
  element,
  ThemeChoice: choice,
  React: inReact(react),
  Vue: inVue(vue),
  'React with /choice': inReact(choiceReact),
  'Vue with /choice': inVue(choiceVue),
  'React on a server': onReactServer(react),
  'React with /choice on a server': onReactServer(choiceReact),
  page,
};

export async function runAll(subject, runs) {
  const answers = [];
  for (const [stored, storedDensity, given] of runs) {
    localStorage.clear();
    if (stored) localStorage.setItem('k', stored);
    if (storedDensity) localStorage.setItem('k:density', storedDensity);
    answers.push(await SUBJECTS[subject](...given));
  }
  return answers;
}
