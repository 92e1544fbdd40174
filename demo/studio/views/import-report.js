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

const nameChange = ([token, source]) => [tokenCode(source), ' as ', tokenCode(token)];

function themeReport({ theme, links, renamed, leftOut, extras }, { css, themes }) {
  const { name, label, tokens } = theme;
  // Without a link colour the preview uses the accent.
  const lacking = [...referencesIn(css).keys()].filter(
    (token) =>
      token !== 'link' && !tokens.has(token) && !tokens.has(token.replace(VARIANT_SUFFIX, '')),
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
      finding('Matched by name', [...links], '', nameChange),
      finding(
        'Renamed',
        [...renamed],
        'The preview gives these names another meaning.',
        nameChange,
      ),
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
export const importReport = ({ fileName, kind, results, problems }, studio) => [
  element('p', { class: 'success' }, `Imported ${fileName} as ${kind}.`),
  ...(problems.length
    ? [element('ul', { class: 'note problems' }, finding('Left out', problems, '', String, '. '))]
    : []),
  ...results.map((result) => themeReport(result, studio)),
];
