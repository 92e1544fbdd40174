import { html } from 'lit';
import { contrastFixes, measure, MINIMUM_RATIO } from '../model/contrast.js';
import { FIELDS } from '../model/fields.js';
import { editTokens } from '../model/project.js';
import { byId, count, on, show } from './dom.js';

/** What is shown also changes with no edit, as when a library's colours fade or a box is ticked. */
const MEASURING_INTERVAL = 500;

function summarize(total, failing) {
  const goal = `WCAG AA (${MINIMUM_RATIO}:1)`;
  if (failing) return `${count(failing, 'text colour')} of ${total} below ${goal}.`;
  return total ? `Every text colour that is shown meets ${goal}.` : 'There is no text to measure.';
}

export function mountContrast(history) {
  let checks, resolved;
  const fixable = () => checks.filter(({ passes, token }) => token && !passes);

  function fix(some) {
    // The pressed button is about to go, and would take the focus with it.
    byId('contrast-title').focus({ preventScroll: true });
    history.change(editTokens(contrastFixes(some, checks, resolved)));
  }

  function item(each) {
    const { token, text, color, background, ratio, passes } = each;
    const label = FIELDS.get(token)?.label ?? `“${text}”`;
    const onClick = () => fix([each]);
    const cure = html`<button class="fix" aria-label="Fix ${label}" @click=${onClick}>Fix</button>`;
    // The ratio is rounded down, so that a failing 4.499 does not read as 4.5.
    return html`<li class="check ${passes ? '' : 'fails'}" data-token=${token}>
      <span class="check-sample" style="color: ${color}; background: ${background}"></span>
      <span class="check-name">${label}</span>
      <strong>${(Math.floor(ratio * 10) / 10).toFixed(1)}:1</strong>
      ${passes ? html`<span class="passes">AA</span>` : token && cure}
    </li>`;
  }

  function draw(tokens) {
    checks = measure(byId('preview'), (resolved = tokens));
    show(
      'contrast-summary',
      summarize(checks.length, checks.filter((each) => !each.passes).length),
    );
    show('contrast-checks', checks.map(item));
    byId('fix-all').hidden = fixable().length < 2;
  }

  on('fix-all', 'click', () => fix(fixable()));
  setInterval(() => document.hidden || draw(resolved), MEASURING_INTERVAL);
  return draw;
}
