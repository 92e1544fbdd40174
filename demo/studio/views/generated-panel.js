import { inspect } from '../model/inspect.js';
import { referencesIn } from '../model/usage.js';
import { byId, element } from './dom.js';
import { formatCss } from './format-css.js';
import { showCode } from './highlight.js';
import { drawWhenOpen } from './tabs.js';
import { fieldId } from './token-field.js';
import { count, tokenCode } from './wording.js';

function goToField(name) {
  byId('tokens-tab').click();
  byId(fieldId(name))?.focus();
}

function prunedItem(name, [...lines] = []) {
  return element(
    'li',
    {},
    tokenCode(name),
    lines.length && ` on stylesheet ${lines.length > 1 ? 'lines' : 'line'} ${lines.join(', ')} `,
    element(
      'button',
      { class: 'link', 'aria-label': `Set it: --${name}`, click: () => goToField(name) },
      'Set it',
    ),
  );
}

function explainPruned(pruned, css) {
  if (!pruned.length)
    return ['Nothing is pruned: the theme has every token that the stylesheet needs.'];
  const references = referencesIn(css);
  return [
    element('strong', {}, `${count(pruned.length, 'token')} pruned.`),
    ' A declaration is left out when the theme has no value for it.',
    element(
      'ul',
      {},
      pruned.map((name) => prunedItem(name, references.get(name))),
    ),
  ];
}

export function mountGenerated(studio) {
  drawWhenOpen('generated', studio, async () => {
    // The preview's own CSS also holds its layout, which is not the visitor's to export.
    const { css, theme } = studio;
    const { cssText, missing } = await inspect({ css, theme: theme.tokens });
    byId('pruned').replaceChildren(...explainPruned(missing, css));
    showCode(byId('generated'), formatCss(cssText));
  });
}
