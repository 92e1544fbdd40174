import { check } from './model/check.js';
import { History } from './model/history.js';
import { FIRST_STATE, isState, projectOf } from './model/project.js';
import { mountBrand } from './views/brand-panel.js';
import { byId } from './views/dom.js';
import { mountExport } from './views/export-panel.js';
import { mountImport } from './views/import-panel.js';
import { mountStage } from './views/stage.js';
import { mountStylesheet } from './views/stylesheet-panel.js';
import { mountTabs } from './views/tabs.js';
import { mountThemeList } from './views/theme-list.js';
import { mountTokens } from './views/tokens-panel.js';
import { mountToolbar } from './views/toolbar.js';

const history = new History(FIRST_STATE, isState, draw);
const mounts = [mountTabs, mountToolbar, mountThemeList, mountBrand, mountTokens, mountStylesheet];
/** Each view changes the history, and returns a function that draws it from a project. */
const views = [...mounts, mountImport, mountExport, mountStage].map((mount) =>
  mount(history, draw),
);

function draw() {
  const project = projectOf(history.state);
  const checked = check(project, () => byId('preview')?.cssText ?? '');
  for (const view of views) view(project, checked);
}

draw();
byId('start-notice').remove();
byId('studio').hidden = false;
for (const type of ['hashchange', 'pageshow']) addEventListener(type, draw);
// Leaving a field finishes its text, so a reload keeps that too.
addEventListener('beforeunload', () => document.activeElement?.blur());
