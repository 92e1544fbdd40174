import { fetchData } from './model/fetch-data.js';
import { Studio } from './model/studio.js';
import { mountBrand } from './views/brand-starter.js';
import { mountContrast } from './views/contrast-panel.js';
import { byId } from './views/dom.js';
import { mountExport } from './views/export-panel.js';
import { mountGenerated } from './views/generated-panel.js';
import { mountImport } from './views/import-panel.js';
import { mountStage } from './views/stage.js';
import { mountStylesheet } from './views/stylesheet-panel.js';
import { mountTabs } from './views/tabs.js';
import { mountThemeList } from './views/theme-list.js';
import { mountTokens } from './views/tokens-panel.js';

async function start() {
  if (!window.ThemeProvider) throw new Error('the library is not built. Run "npm start"');
  const [themesFile, css, layout] = await Promise.all(
    ['themes.json', 'preview.css', 'preview-layout.css'].map(async (name) =>
      (await fetchData(name)).text(),
    ),
  );
  const themes = Object.entries(JSON.parse(themesFile).themes).map(([name, { config, vars }]) => ({
    name,
    label: config.label,
    scheme: config.colorScheme,
    tokens: new Map(Object.entries(vars)),
  }));
  const provider = byId('preview');
  const studio = new Studio({ provider, themes, css, layout });

  mountTabs(document.querySelector('[role="tablist"]'));
  mountBrand(studio);
  mountThemeList(studio);
  mountStage(studio);
  mountTokens(studio);
  mountStylesheet(studio);
  mountGenerated(studio);
  mountContrast(studio);
  mountImport(studio);
  mountExport(studio, { markup: provider.innerHTML, layout });

  await studio.select(themes[0].name);
  byId('start-notice').remove();
  byId('studio').hidden = false;
}

start().catch((error) => {
  byId('start-notice').className = 'error';
  byId('start-notice').textContent = `The studio could not start: ${error.message}.`;
});
