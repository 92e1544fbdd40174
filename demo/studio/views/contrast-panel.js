import { checkContrast, contrastFixes, MINIMUM_RATIO, textColors } from '../model/contrast.js';
import { FIELDS } from '../model/fields.js';
import { byId, element, setText } from './dom.js';

/** Rounded down, so that a failing 4.499 does not read as 4.5. */
const formatRatio = (ratio) => `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1`;

function checkItem(name, check, fix) {
  const { label } = FIELDS.get(name);
  // Drawn by the stylesheet: it is a picture of the colours, and may well be unreadable.
  const sample = element('span', { class: 'check-sample', 'aria-hidden': 'true' });
  if (check) Object.assign(sample.style, { color: check.color, background: check.background });
  const verdict = check?.passes
    ? element('span', { class: 'passes' }, 'AA')
    : check &&
      element(
        'button',
        { class: 'fix', 'aria-label': `Fix ${label}`, click: () => fix([name]) },
        'Fix',
      );
  return element(
    'li',
    { id: `check-${name}`, class: check?.passes === false ? 'check fails' : 'check' },
    sample,
    element('span', { class: 'check-name' }, label),
    element('strong', {}, check ? formatRatio(check.ratio) : 'no ratio'),
    verdict,
  );
}

function summarize(total, measured, failing) {
  const goal = `WCAG AA (${MINIMUM_RATIO}:1)`;
  if (!measured) return 'This theme has no text colour that can be measured.';
  if (failing)
    return `${failing} of ${measured} text colours ${failing > 1 ? 'fall' : 'falls'} short of ${goal}.`;
  const unmeasured = total - measured;
  if (unmeasured) return `${measured} at ${goal}; ${unmeasured} not set, or not a fixed colour.`;
  return `Every text colour in this theme meets ${goal}.`;
}

export function mountContrast(studio) {
  const summary = byId('contrast-summary');

  async function fix(names) {
    const changes = contrastFixes(names, studio.resolved);
    // The pressed button is about to go, and would take the focus with it.
    byId('contrast-title').focus({ preventScroll: true });
    try {
      await studio.setTokens(changes);
      summary.append(` Set ${changes.map(([name, value]) => `--${name} to ${value}`).join(', ')}.`);
    } catch (error) {
      setText(summary, `Not fixed: ${error.message}.`);
    }
  }

  byId('fix-all').addEventListener('click', () => fix(textColors(studio.resolved)));
  studio.subscribe(() => {
    const checks = textColors(studio.resolved).map((name) => [
      name,
      checkContrast(name, studio.resolved),
    ]);
    const measured = checks.flatMap(([, check]) => check ?? []);
    const failing = measured.filter(({ passes }) => !passes).length;
    byId('contrast-checks').replaceChildren(
      ...checks.map(([name, check]) => checkItem(name, check, fix)),
    );
    byId('fix-all').hidden = failing < 2;
    setText(summary, summarize(checks.length, measured.length, failing));
  });
}
