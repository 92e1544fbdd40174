import { themesJson } from './themes-file.js';

// Each place in the page has its own way of being ended early, and so its own escape.
const inHtml = (text) => text.replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
const inScript = (json) => json.replaceAll('<', '\\u003c');
const inStyle = (css) => css.replace(/<\/(?=style)/gi, '<\\/');

/** A line after a backslash continues a CSS string, and is left alone. */
const indent = (text, spaces) =>
  text.trimEnd().replace(/(?<=^|(?<!\\)\n)(?=.)/g, ' '.repeat(spaces));

function withoutIndent(markup) {
  const [margin] = markup.match(/^ *(?=<)/m);
  return markup.replaceAll(`\n${margin}`, '\n').trim();
}

/** A whole page that shows the preview in one theme. */
export const htmlSnippet = ({ theme, css, layout, markup }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${inHtml(theme.label)}</title>
<script src="theme-provider.full.min.js"></script>

<theme-provider theme="${inHtml(theme.name)}">
  <script type="application/json">
${indent(inScript(themesJson([theme])), 4)}
  </script>

  <style type="text/theme">
${indent(layout, 4)}
  </style>

  <style type="text/theme">
${indent(inStyle(css), 4)}
  </style>

${indent(withoutIndent(markup), 2)}
</theme-provider>
</html>
`;
