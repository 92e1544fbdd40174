import { onePer } from '../../core/cache.js';
import { catchThemeError, warn, type ThemeError } from '../../core/errors.js';
import { SERVER_ATTRIBUTE, WITHOUT_FILES_ATTRIBUTE } from '../../core/server-attribute.js';
import { serverCloak } from '../../features/files/server.js';
import type { RenderedTheme } from '../server/options.js';
import { hostOf } from '../server/provider.js';
import { renderTheme } from '../server/render-theme.js';
import { removableBlock } from '../server/rules.js';
import { themeScript } from '../server/theme-script.js';
import type { ServerView } from './server-view.js';

/** What a server writes for a provider: a script if it needs one, a style, and its attributes. */
export interface ServerMarkup {
  script: string;
  css: string;
  attributes: Record<string, string>;
}

/** Bad input must not fail the request, so the provider is left bare and reports it in the browser. */
const renderedOf: (view: ServerView) => RenderedTheme = onePer((view) => {
  const outer = view.outer && renderedOf(view.outer);
  const onError = (problem: ThemeError): void => {
    if (problem.code !== 'unknown-theme' || !view.hasThemeFile) warn(problem);
  };
  return catchThemeError(
    () => renderTheme({ ...view.options, outer, onError }),
    (problem) => {
      onError(problem);
      const { contents, cloak } = view.properties;
      return renderTheme({ contents, cloak, outer, onError });
    },
  );
});

const hasFiles = ({ properties, outer }: ServerView): boolean =>
  !!(properties.src || properties.themesSrc) || (!!outer && hasFiles(outer));

const scriptOf = ({ scriptOptions }: ServerView): string =>
  catchThemeError(
    () => themeScript({ ...scriptOptions, codeOnly: true }),
    () => '',
  );

/** The `browser` field of package.json replaces this file, and with it the whole renderer. */
export function markupOf(view: ServerView): ServerMarkup {
  const { src, themes, themesSrc, cloak } = view.properties;
  const { css, attributes } = renderedOf(view);
  const own = { ...attributes };
  if (!themes) delete own.themes;
  if (src) own.src = src;
  if (themesSrc) own['themes-src'] = themesSrc;
  if (src || themesSrc) own[WITHOUT_FILES_ATTRIBUTE] = '';
  const id = attributes[SERVER_ATTRIBUTE]!;
  const hiding = cloak && hasFiles(view) ? removableBlock(id, serverCloak(hostOf({ id }))) : '';
  return { script: view.hasScript ? scriptOf(view) : '', css: css + hiding, attributes: own };
}
