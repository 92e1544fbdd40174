import { renderTheme } from '../../../src/entries/server.js';
import LAYOUT from '../data/preview-layout.css';
import MARKUP from '../data/preview.html';
import { isLibrary, originalCss, OWN } from '../model/project.js';

// Each place in a file has its own way of being ended early, and so its own escape.
const inHtml = (text) => text.replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
const inScript = (json) => json.replaceAll('<', '\\u003c');
const inStyle = (css) => css.replace(/<\/(?=style)/gi, '<\\/');
const inComment = (json) => json.replaceAll('*', '\\u002a');
const inShell = (word) => (/^[\w./=,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

const NOTE = '\n/* For the theme studio: ';
const STYLESHEET_NOTE = '\n/* A stylesheet from the theme studio. */\n';

/** Themes in the shape that a provider's `themes` takes. */
export const definitionsOf = (themes) =>
  Object.fromEntries(
    themes.map(({ name, label, scheme, tokens }) => [
      name,
      { config: { label, colorScheme: scheme }, vars: Object.fromEntries(tokens) },
    ]),
  );

/** A themes file. Providers and the command ignore `studio`, which has the rest of the project. */
function themesFile({ library, brand, css, theme }, themes) {
  const studio = {
    library,
    source: theme.source,
    selected: theme.name,
    brand: isLibrary(theme.source) ? brand : undefined,
    css: css === originalCss(library) ? undefined : css,
  };
  return { themes: definitionsOf(themes), studio };
}

const themesJson = (project) => `${JSON.stringify(themesFile(project, project.family), null, 2)}\n`;

/** A light and a dark theme follow the system. Of any others, the selected one is shown. */
function fixedTheme({ family, theme }) {
  const schemes = family.map(({ scheme }) => scheme).sort();
  if (schemes.join() !== 'dark,light') return theme.name;
}

/** The themes that the brand alone does not give. */
const customThemes = ({ family }) =>
  family.filter(({ source, edited }) => !isLibrary(source) || edited.length);

function compiledCss(project, { keep }) {
  const { css } = renderTheme({
    ...project.inputs,
    themes: { themes: definitionsOf(project.family) },
    theme: fixedTheme(project),
    css: project.css + (project.inputs.css ?? ''),
    keep,
    standalone: true,
    selector: ':root',
    onError() {},
  });
  const note = inComment(JSON.stringify(themesFile(project, customThemes(project))));
  return `${css.trimEnd()}\n${NOTE}${note} */\n`;
}

const htmlPage = (project) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${inHtml(project.theme.label)}</title>
<script src="theme-provider.full.min.js"></script>

<theme-provider theme="${inHtml(project.theme.name)}">
<script type="application/json">
${inScript(themesJson(project))}</script>

<style type="text/theme">
${LAYOUT}</style>

<style type="text/theme" id="stylesheet">${inStyle(project.css)}</style>

${MARKUP}</theme-provider>
</html>
`;

/** The text of each file that a project can be saved as, by the file's name. */
export const FILES = {
  'theme.css': compiledCss,
  'themes.json': themesJson,
  'page.html': htmlPage,
  'styles.css': ({ css }) => css + STYLESHEET_NOTE,
};

/** The command that makes `theme.css`, and the files that it reads. */
export function commandFor(project, { borrowed }) {
  const { library, brand, css } = project;
  const hasThemesFile = customThemes(project).length > 0;
  const flags = Object.entries({
    // A file can only add to a brand's tokens, so it stands alone unless a preset has CSS to give.
    ...((library !== OWN || !hasThemesFile) && brand),
    library: library !== OWN && library,
    themes: hasThemesFile && 'themes.json',
    theme: fixedTheme(project),
    keep: borrowed.join(),
    out: 'theme.css',
  }).filter(([, value]) => value);
  const sheets = css.trim() ? ['styles.css'] : [];
  const words = flags.map(
    ([name, value]) => `--${name}${value[0] === '-' ? '=' : ' '}${inShell(value)}`,
  );
  return {
    command: ['npx theme-provider-element build', ...sheets, ...words].join(' '),
    reads: [...sheets, ...(hasThemesFile ? ['themes.json'] : [])],
  };
}

/** Reads one of `FILES` back, as `{ themes, studio }` or as `{ css }`. Gives nothing for other text. */
export function readExport(text) {
  if (text.endsWith(STYLESHEET_NOTE)) return { css: text.slice(0, -STYLESHEET_NOTE.length) };
  const page = /^\s*</.test(text) && new DOMParser().parseFromString(text, 'text/html');
  const note = text.includes(NOTE) && text.split(NOTE).at(-1).split('*/')[0];
  try {
    const file = JSON.parse(
      page ? page.querySelector('theme-provider > script').text : note || text,
    );
    // The page's own stylesheet counts if it has been edited since.
    const css = page && page.querySelector('#stylesheet')?.textContent;
    if (css && css !== inStyle(file.studio.css ?? originalCss(OWN))) file.studio.css = css;
    return file.studio.source ? file : undefined;
  } catch {
    return undefined;
  }
}
