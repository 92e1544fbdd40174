import { expect } from '@open-wc/testing';
import { run, table } from '../table.js';

describe('keyframes', () => {
  table(
    [
      ['@-moz-keyframes k{50%{top:0}}', '@-moz-keyframes k-#{50%{top:0}}'],
      [
        'a{animation:1s k,other 2s;-webkit-animation-name:k;grid-area:k}@keyframes k{to{top:0}}',
        '.p a{animation:1s k-#,other 2s;-webkit-animation-name:k-#;grid-area:k}@keyframes k-#{to{top:0}}',
      ],
      [
        '@media print{@keyframes "a b"{}}a{animation-name:"a b"}',
        '@media print{@keyframes "a b-#"{}}.p a{animation-name:"a b-#"}',
      ],
      [
        '@keyframes k{}a{--x:k 1s;--y:"k";animation:var(--x,k) kk}',
        '@keyframes k-#{}.p a{--x:k-# 1s;--y:"k";animation:var(--x,k-#) kk}',
      ],
      [
        '@keyframes k{}a{animation:var(--motion)}',
        '@keyframes k-#{}.p a{animation:k-# 1s}',
        { motion: 'k 1s' },
      ],
      [
        '@keyframes ease{}a{animation:1s ease ease,2s ease;animation-name:ease}',
        '@keyframes ease-#{}.p a{animation:1s ease ease-#,2s ease;animation-name:ease-#}',
      ],
      [
        '@keyframes ease{}a{animation:1s linear ease}',
        '@keyframes ease-#{}.p a{animation:1s linear ease-#}',
      ],
      [
        '@keyframes end{}a{animation:steps(2,end) end}',
        '@keyframes end-#{}.p a{animation:steps(2,end) end-#}',
      ],
      ['@keyframes k{}a{animation:k}', '@keyframes k{}a{animation:k}', {}, { prefix: '' }],
    ],
    {},
    { prefix: '.p' },
  );

  it('names them by scope and theme', () => {
    const name = (prefix, theme) => run('@keyframes k{}', {}, { prefix }).styler.render(theme);
    expect(name('.a', { c: 1 })).to.equal(name('.a', { c: 1 }));
    expect(
      new Set([name('.a', { c: 1 }), name('.b', { c: 1 }), name('.a', { c: 2 })]).size,
    ).to.equal(3);
  });
});
