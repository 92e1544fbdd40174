import { expect } from '@open-wc/testing';
import { run, table } from '../table.js';

describe('parsing', () => {
  describe('valid CSS', () =>
    table(
      [
        ['.a{content:"}"}b{top:0}', '.p .a{content:"}"}.p b{top:0}'],
        [".a{content:'\\'}'}b{}", ".p .a{content:'\\'}'}.p b{}"],
        ['a{/* } */top:0/* ; */}/* b{} */', '.p a{top:0/* ; */}'],
        ['a{b:url(x;}/*y)}c{}', '.p a{b:url(x;}/*y)}.p c{}'],
        ['a{b:\\75RL( x} )}c{}', '.p a{b:\\75RL( x} )}.p c{}'],
        ['a{--u: http://x;--j:{a:b;c{}};top:0}', '.p a{--u: http://x;--j:{a:b;c{}};top:0}'],
        ['a{;;top : 0;;}', '.p a{top : 0;}'],
        ['.a\\{b{top:0}', '.p .a\\{b{top:0}'],
        ['\ufeff@charset "utf-8";<!--\r\na{top:\r\n0}-->', '.p a{top:\n0}'],
        ['a{content:"x\\\ny"}', '.p a{content:"x\\\ny"}'],
        ['a{content:"\0"}', '.p a{content:"\ufffd"}'],
      ],
      {},
      { prefix: '.p' },
    ));

  describe('broken CSS', () =>
    table(
      [
        ['a{top:0', '.p a{top:0}'],
        ['@media print{a{color:rgb(1,2,3', '@media print{.p a{color:rgb(1,2,3)}}'],
        ['a{content:"x', '.p a{content:"x"}'],
        ['a{b:url(x', '.p a{b:url(x)}'],
        ['a{top:0/* x', '.p a{top:0/* x*/}'],
        ['a{top:0;b:"x\\', '.p a{top:0;}'],
        ['a{content:"x\n;top:0}b{}', '.p a{top:0}.p b{}'],
        ['a{b:url(x y"z);top:0}', '.p a{top:0}'],
        ['a{oops;*zoom:1;top:0}', '.p a{top:0}'],
        ['a{}} body{top:0} b{}', '.p a{}.p b{}'],
        ['a{};b{}c{}', '.p a{}.p c{}'],
        ['a{b:(}c{top:0}', '.p a{}'],
        ['@;a{}b{}', '.p b{}'],
        ['@media print{a}b{}', '@media print{}.p b{}'],
        ['a\\\n{top:0}b{}', '.p b{}'],
      ],
      {},
      { prefix: '.p' },
    ));

  it('reports what it skipped, with line and column', () => {
    const { errors } = run('a {\r\n  top: 0;\r\n  oops;\r\n}');
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include({ name: 'ThemeError', code: 'css-syntax', line: 3, column: 3 });
    expect(errors[0].message).to.equal('Skipped invalid CSS (line 3, column 3)');
  });

  it('stops reporting after 100 problems', () => {
    expect(run(`a{${'x;'.repeat(500)}}`).errors).to.have.length(100);
  });

  it('reports and drops @import', () => {
    const { output, errors } = run('\n@IMPORT "a.css";b{}');
    expect(output).to.equal('b{}');
    expect(errors[0]).to.include({ code: 'import-ignored', line: 2, column: 1 });
  });

  describe('relative URLs', () =>
    table(
      [
        [
          'a{b:url(i.png),URL( "../j k.png" )}',
          'a{b:url("https://x.test/css/i.png"),url("https://x.test/j%20k.png")}',
        ],
        [
          'a{b:image-set("i.png" 1x type("image/png"))}',
          'a{b:image-set(url("https://x.test/css/i.png") 1x type("image/png"))}',
        ],
        ['a{b:var(--no,url(/i.png))}', 'a{b:var(--no,url("https://x.test/i.png"))}'],
        [
          'a{b:url(#id) url(data:a;b) url() "url(i.png)"}',
          'a{b:url(#id) url(data:a;b) url() "url(i.png)"}',
        ],
      ],
      {},
      { baseUrl: 'https://x.test/css/main.css' },
    ));
});
