import { expect } from '@open-wc/testing';
import { run, table } from '../table.js';

const selectors = (rows, prefix = '.p') =>
  table(
    rows.map(([input, output]) => [`${input}{top:0}`, output && `${output}{top:0}`]),
    {},
    { prefix },
  );

describe('scoping', () => {
  describe('selector lists', () =>
    selectors([
      ['.a, .b > c', '.p .a, .p .b > c'],
      [':is(.a,.b) c', '.p :is(.a,.b) c'],
      ['[a=","],b', '.p [a=","], .p b'],
      ['.a\\,b', '.p .a\\,b'],
      ['a/*,*/,b', '.p a/*,*/, .p b'],
      ['*,::before', '.p *, .p ::before'],
      ['.p', '.p .p'],
      ['.pple', '.p .pple'],
    ]));

  describe('the host', () =>
    selectors([
      [':host', '.p'],
      [':HOST', '.p'],
      [':ho\\73t', '.p'],
      [':host.x', '.p.x'],
      [':host(.x) b', '.p.x b'],
      [':host(div.x)', '.p:is(div.x)'],
      [':host(.x,.y)', '.p:is(.x,.y)'],
      [':host(.x + .y)', '.p:is(.x + .y)'],
      [':host > a', '.p > a'],
      [':host::after', '.p::after'],
      [':host-context(.x) a', '.p:is(.x, :is(.x) *) a'],
      [':root', '.p'],
      ['[dir=rtl]:root a', '.p[dir=rtl] a'],
      ['HTML', '.p'],
      ['body.x a', '.p.x a'],
      ['html body', '.p'],
      ['html.x > body.y a', '.p.x.y a'],
      ['self a', '.p a'],
      [':where(html) a', '.p:where(:is(*,html)) a'],
      [':is(:root, .a) b', '.p:is(:is(*,:root), .a) b, .p :is(:root, .a) b'],
      [':where(:is(body)).x', '.p:where(:is(:is(*,body))).x'],
    ]));

  describe('look-alikes', () => {
    selectors([
      ['tbody', '.p tbody'],
      ['.body', '.p .body'],
      ['body-text', '.p body-text'],
      ['[a=":host"]', '.p [a=":host"]'],
      [':hostile', '.p :hostile'],
      ['a body', '.p a body'],
    ]);
    table(
      [
        ['.a{align-self:center}', '.p .a{align-self:center}'],
        ['.a{content:":host"}', '.p .a{content:":host"}'],
      ],
      {},
      { prefix: '.p' },
    );
  });

  describe('selectors that would match outside', () =>
    selectors([
      [':host + a', ''],
      ['body ~ a', ''],
      [':host(.x)/**/+a', ''],
      ['html body + a', ''],
      [':host + a, b', '.p b'],
      [':is(html, .a) + b', '.p :is(html, .a) + b'],
      [':is(body + a, b)', '.p :is(:is(body + a):not(*), b)'],
      ['+ a', ''],
      ['a, ~ b', ''],
      ['a,,b', ''],
      ['', ''],
    ]));

  describe('at-rules and nesting', () =>
    table(
      [
        ['@media print{a{top:0}b{top:0}}', '@media print{.p a{top:0}.p b{top:0}}'],
        [
          '@SUPPORTS (top:0){@layer x{@container (width>0){@starting-style{a{top:0}}}}}',
          '@SUPPORTS (top:0){@layer x{@container (width>0){@starting-style{.p a{top:0}}}}}',
        ],
        ['@\\6d edia all{a{top:0}}', '@\\6d edia all{.p a{top:0}}'],
        ['@layer a,b;', '@layer a,b;'],
        ['@scope (.a) to (.c){b{top:0}}', '@scope (.p .a) to (.c){b:is(*,.p){top:0}}'],
        ['@scope{b{top:0}}', '@scope (.p){b:is(*,.p){top:0}}'],
        ['@scope (:host + a){b{top:0}}', ''],
        ['a{@scope{b{top:0}}}', '@scope (.p a){b:is(*,.p){top:0}}'],
        ['@font-face{font-family:x}', '@font-face{font-family:x}'],
        ['@page :first{@top-left{content:"x"}}', '@page :first{@top-left{content:"x"}}'],
        ['@future x{a{top:0}}', '@future x{a{top:0}}'],
        ['.card{.title{top:0}}', '.p .card{.title{top:0}}'],
        [
          'a{top:0;b:hover{top:1px}left:0;@media print{top:2px}}',
          '.p a{top:0;b:hover{top:1px}left:0;@media print{top:2px}}',
        ],
        ['a{& + b{top:0}}', '.p a{& + b{top:0}}'],
        ['a{:host(.x) &{top:0}}', '.p a:is(:where(.p):is(*,:root).x *,:host(.x) *){top:0}'],
        [':host{& + b{top:0}}', ''],
        ['a{:not(&)::after{top:0}}', '.p :not(:is(a))::after{top:0}'],
      ],
      {},
      { prefix: '.p' },
    ));

  describe('the prefix', () => {
    selectors([[':host.x, a', '[id="s"].x, [id="s"] a']], '  [id="s"] ');
    selectors([[':host.x, a', ':is(.a, .b).x, :is(.a, .b) a']], '.a, .b');
    selectors([['a', '#\\31  a']], '#\\31');
    selectors([['a', '[x="$&"] a']], '[x="$&"]');

    it('must be a selector', () => {
      expect(() => run('a{}', {}, { prefix: 'a{} b' })).to.throw('not a selector');
    });
  });

  describe('with no prefix', () =>
    selectors(
      [
        [':host(.x) a', ':root.x a'],
        ['html, body > a', 'html, body > a'],
        [':where(:host, .a) b', ':where(:root, .a) b'],
      ],
      '',
    ));
});
