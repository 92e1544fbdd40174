import { referencesIn, unusedTokens, VARIANT_SUFFIX } from '../model/usage.js';
import { element } from './dom.js';
import { count, listOf, tokenCode } from './wording.js';

function finding(title, items, advice, render, separator) {
  if (!items.length) return undefined;
  return element(
    'li',
    {},
    element('strong', {}, `${title}: `),
    listOf(items, render, separator),
    `. ${advice}`,
  );
}

function themeReport({ theme, links, leftOut, extras }, { css, themes }) {
  const { name, label, tokens } = theme;
  const lacking = [...referencesIn(css).keys()].filter(
    (token) => !tokens.has(token) && !tokens.has(token.replace(VARIANT_SUFFIX, '')),
  );
  const replaces = themes.has(name) ? ', in place of the theme of that name' : '';
  return element(
    'div',
    { class: 'note' },
    element('strong', {}, label),
    `: ${count(tokens.size - links.size, 'token')}${replaces}.`,
    element(
      'ul',
      {},
      finding('Matched by name', [...links], '', ([token, source]) => [
        tokenCode(source),
        ' as ',
        tokenCode(token),
      ]),
      finding(
        'Not used by the preview',
        unusedTokens(css, tokens),
        'The stylesheet has no var() for them. They are kept and exported; the boxes under Tokens suggest them.',
      ),
      finding(
        'No value for',
        lacking,
        'Declarations that need them are pruned until you set them under Tokens.',
      ),
      finding('Left out', leftOut, '', String, '. '),
      finding('Not kept', extras, 'The studio edits tokens only, and fetches nothing.', String),
    ),
  );
}

/** What came of each theme in a file. `studio` is as it was before they were added. */
export const importReport = (fileName, { kind, results }, studio) => [
  element('p', { class: 'success' }, `Imported ${fileName} as ${kind}.`),
  ...results.map((result) => themeReport(result, studio)),
];
