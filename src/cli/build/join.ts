import { obtain } from '../../core/cache.js';
import type { CssNode } from '../../core/syntax/nodes.js';
import type { Flags } from '../flags.js';
import type { Stylesheets } from '../input/stylesheets.js';
import { rebaserFor, type Rebaser } from '../input/urls.js';
import { placeIn, type Problem } from '../problems.js';

/** The stylesheets as one text, and what has to stay ahead of the compiled rules. */
export interface JoinedCss {
  /** The licence comments, and the imports that are left to the browser. */
  prologue: string;
  css: string;
  problems: Problem[];
}

const NEEDS_TAILWIND = /^(tailwind|apply|theme|plugin|utility)$/;

/** Joins the stylesheets, with their addresses made right from the output's folder. */
export function joinStylesheets(
  { nodes, remoteImports }: Stylesheets,
  { selector }: Flags,
  outputFolder: string,
): JoinedCss {
  const rebasers = new Map<string, Rebaser>();
  const licences = new Set<string>();
  const problems: Problem[] = [];
  let uncompiled: CssNode | undefined;

  function report(
    node: CssNode,
    severity: Problem['severity'],
    code: string,
    message: string,
  ): void {
    problems.push({ ...placeIn(node.source, node.offset), severity, code, message });
  }

  function print(list: CssNode[]): string {
    let css = '';
    for (const node of list) {
      const { type, head, body, tail, children, source } = node;
      if (type === 'comment' && body.startsWith('/*!')) licences.add(`${body}\n`);
      if (type === 'at-rule' && NEEDS_TAILWIND.test(node.name)) uncompiled ??= node;
      // A style query has to go on matching the value that it was written for.
      const hasUrls = body.includes('(') && (type === 'declaration' || node.name === 'container');
      const rebaser =
        hasUrls && obtain(rebasers, source.url!, () => rebaserFor(source.url!, outputFolder));
      css +=
        head + (rebaser ? rebaser.value(body) : body) + (children ? `{${print(children)}}` : tail);
    }
    return css;
  }

  const css = print(nodes);
  if (uncompiled)
    report(
      uncompiled,
      'warning',
      'css-syntax',
      `Browsers do not know @${uncompiled.name}. Give Tailwind's output, or run it on this one`,
    );
  const imports = remoteImports.map(({ node, isNested, followsRules }) => {
    const rule = `@import ${node.body.trim()}`;
    if (isNested)
      report(
        node,
        'error',
        'import-ignored',
        `${rule} cannot keep the layer or condition of its file. Move it to the first stylesheet`,
      );
    else if (selector)
      report(
        node,
        'warning',
        'remote-import',
        `${rule} is left to the browser, so --selector does not confine its rules. Import a copy, unless it has only fonts`,
      );
    else if (followsRules)
      report(
        node,
        'warning',
        'remote-import',
        `${rule} is left to the browser, so it moves ahead of the earlier files. Put it first`,
      );
    return `${rule};\n`;
  });
  // An import can name a layer, which must not get ahead of the order that the stylesheet gives.
  const firstRule = nodes.findIndex(
    ({ type, name, children }) => type !== 'comment' && (name !== 'layer' || children),
  );
  const layers = nodes
    .slice(0, firstRule < 0 ? undefined : firstRule)
    .filter(({ name }) => name === 'layer');
  const order = imports.some((rule) => /\blayer\b/i.test(rule)) ? print(layers) : '';
  return { prologue: [...licences, order, ...new Set(imports)].join(''), css, problems };
}
