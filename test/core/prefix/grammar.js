import fc from 'fast-check';

const { constantFrom: oneOf, oneof: either, tuple } = fc;
const joined = (...parts) =>
  tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map(
    (texts) => texts.join(''),
  );

/** Small stylesheets in which each rule sets `color` and `z-index` to values of its own. */
export function stylesheets({ native } = {}) {
  const html = oneOf(
    'html',
    ':root',
    ':where(:root)',
    ':is(html)',
    ':where(html, .b)',
    'html:root',
    ...(native ? ['.dark', ':root.dark', 'html:not(.dark)', ':where(.dark)'] : []),
  );
  const body = oneOf('body', ':where(body)', ':is(body, .w)', 'body:not(.a)');
  const simple = oneOf('p', 'i', 'div', '.a', '.b', '.w', 'p.a', '#b', '.a.b', 'p:not(.a)');
  const compound = either(
    { weight: 5, arbitrary: simple },
    joined(oneOf(':is(', ':where('), simple, ', ', simple, ')'),
    joined(simple, oneOf(':is(body *)', ':where(body > *)', ...(native ? [':is(.dark *)'] : []))),
  );
  const content = either(compound, joined(compound, oneOf(' ', ' > ', ' + ', ' ~ '), compound));
  const root = either(html, body, joined(html, oneOf(' ', ' > '), oneOf('body', ':where(body)')));
  const selector = either(
    root,
    content,
    joined(root, ' ', content),
    joined(body, ' > ', content),
    joined(oneOf(':is(', ':where('), root, ' ', simple, ')'),
  );
  const list = either({ weight: 3, arbitrary: selector }, joined(selector, ', ', selector));
  const values = oneOf('VALUES', 'VALUES', 'VALUES', 'IMPORTANT');
  const nested = either(
    content,
    oneOf('body', '& body', '&.a', '& &', ':where(&) p', 'body &', '& + p'),
    // In themable CSS `html > p` means `:host > p`, where on a page it matches nothing.
    oneOf(native ? ':where(& > p)' : '& p'),
  );
  const rule = either(
    { weight: 4, arbitrary: joined(list, '{', values, '}') },
    joined(list, '{', values, nested, '{', values, '}}'),
    joined(list, '{@media all{', nested, '{', values, '}}}'),
    joined('& ', content, '{', values, '}'),
    joined(
      '@scope (',
      oneOf('.w', 'body .w', ':root .b'),
      '){',
      either(simple, oneOf(':scope')),
      '{',
      values,
      '}}',
    ),
  );
  const layered = either(
    { weight: 2, arbitrary: rule },
    joined('@layer ', oneOf('x', 'y', ''), '{', rule, '}'),
  );
  return fc.array(layered, { minLength: 2, maxLength: 6 }).map((rules) => {
    let count = 0;
    return rules.join('\n').replace(/VALUES|IMPORTANT/g, (kind) => {
      const end = kind === 'IMPORTANT' ? '!important;' : ';';
      return `color:rgb(${++count},0,0)${end}z-index:${count}${end}`;
    });
  });
}
