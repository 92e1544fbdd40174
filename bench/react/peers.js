/* What React apps would use instead, on the work of `mount` in page.js. compare.js bundles it, and says where `entries` is. */
import { FluentProvider } from '@fluentui/react-provider';
import { makeStyles } from '@griffel/react';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { styled, ThemeProvider as StyledProvider } from 'styled-components';
import { ThemeProviderElement } from 'entries/elements.js';
import { ThemeProvider } from 'entries/react.js';
import { check, range, rgb, timed } from '../measure.js';
import { colorOf, layOut, nextFrame } from '../page.js';
import { stylesheet, theme } from '../workloads.js';

ThemeProviderElement.define();

const TOKENS = 20;
const css = stylesheet(TOKENS, TOKENS);
const declarations = (n, read) => ({
  color: read(`t${n}`),
  borderColor: read(`t${(n + 7) % TOKENS}`),
  padding: '1px',
});
const plainContent = () => range(TOKENS, (n) => h('div', { key: n, className: `c${n}` }, 'x'));

const STYLED = range(TOKENS, (n) =>
  styled.div((props) => declarations(n, (name) => props.theme[name])),
);

const useFluentClasses = makeStyles(
  Object.fromEntries(
    range(TOKENS, (n) => {
      const { borderColor, ...rest } = declarations(n, (name) => `var(--${name})`);
      const sides = ['Top', 'Right', 'Bottom', 'Left'].map((side) => [
        `border${side}Color`,
        borderColor,
      ]);
      return [n, { ...rest, ...Object.fromEntries(sides) }];
    }),
  ),
);

function FluentContent() {
  const classes = useFluentClasses();
  return range(TOKENS, (n) => h('div', { key: n, className: classes[n] }, 'x'));
}

/** Each gives a widget's content, which a switch does not create again, and its provider. */
const WIDGETS = {
  ours: [plainContent, (tokens, content) => h(ThemeProvider, { css, theme: tokens }, content)],
  'our tag': [
    plainContent,
    (tokens, content) => h('theme-provider', { css, theme: tokens }, content),
  ],
  'styled-components': [
    () => STYLED.map((Styled, n) => h(Styled, { key: n }, 'x')),
    (tokens, content) => h(StyledProvider, { theme: tokens }, h('div', null, content)),
  ],
  'Fluent UI': [
    () => h(FluentContent),
    (tokens, content) => h(FluentProvider, { theme: tokens }, content),
  ],
  'React alone': [plainContent, (_, content) => h('div', null, content)],
};

const Widget = ({ provide, tokens, content }) => provide(tokens, content);

/** Mounts `count` widgets, then gives each its neighbour's theme or, with one theme, a second. */
export async function mountAndSwitch(name, count, themeCount) {
  const [createContent, provide] = WIDGETS[name];
  const themes = range(themeCount + 1, (n) => theme(TOKENS, n + 1));
  const contents = range(count, createContent);
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);

  async function show(shift) {
    await nextFrame();
    const time = await timed(async () => {
      const widgets = contents.map((content, key) =>
        h(Widget, { key, provide, content, tokens: themes[(key % themeCount) + shift] }),
      );
      flushSync(() => root.render(widgets));
      await Promise.all([...container.children].map((host) => host.updateComplete));
      layOut();
    });
    const expected = rgb((((count - 1) % themeCount) + shift + 1) * TOKENS + 19);
    check(name === 'React alone' || colorOf(container.lastChild.lastChild) === expected, name);
    return time;
  }

  return { mount: await show(0), switch: await show(1) };
}
