import { expect } from '@open-wc/testing';
import { run, table } from '../table.js';

const theme = {
  a: 'red',
  'with-hyphen': '1px',
  zero: 0,
  blank: ' ',
  none: null,
  wide: '40em',
  'x.y': 2,
};

describe('filling', () =>
  table(
    [
      ['p{color:var(--a)}', 'p{color:red}'],
      ['p{top:VAR( /**/ --with-hyphen ) !important}', 'p{top:1px !important}'],
      ['p{top:calc(var(--zero)*var(--x\\.y))}', 'p{top:calc(0*2)}'],
      ['p{border:var(--with-hyphen)solid;b:var(--a)var(--a)}', 'p{border:1px solid;b:red red}'],
      [
        'p{b:"var(--a)" url(var\\(--a\\)) /*var(--a)*/ myvar(--a)}',
        'p{b:"var(--a)" url(var\\(--a\\)) /*var(--a)*/ myvar(--a)}',
      ],
      ['p{color:var(--a, var(--gone))}', 'p{color:red}'],
      ['p{color:var(--gone, rgb(0 0 0))}', 'p{color:var(--gone, rgb(0 0 0))}'],
      ['p{color:var(--gone, var(--a))}', 'p{color:var(--gone, red)}'],
      ['p{b:var(--gone,)}', 'p{b:var(--gone,)}'],
      ['p{--a:blue;color:var(--a)}', 'p{--a:blue;color:red}'],
      ['p{color:var(--own)}q{--own:var(--a)}', 'p{color:var(--own)}q{--own:red}'],
      ['p{--own:1;b:var(--own,var(--gone))}', 'p{--own:1;b:var(--own,var(--gone))}'],
      [
        '@property --own{inherits:true}p{b:var(--own)}',
        '@property --own{inherits:true}p{b:var(--own)}',
      ],
      ['@font-face{font-family:var(--gone,X);b:var(--a)}', '@font-face{font-family:X;b:red}'],
      [
        'p{b:var(--a) var(--kit-x) var(--k,var(--zero))}',
        'p{b:var(--a) var(--kit-x) var(--k,0)}',
        theme,
        { keep: ['a', '--kit-*', 'k'] },
      ],
      [
        '@media (min-width:var(--wide)){p{top:0}}',
        '@media (min-width:40em){p{top:0}}',
        theme,
        { keep: ['*'] },
      ],
      [
        '@supports (top:var(--tw)){p{top:0}}',
        '@supports (top:var(--tw)){p{top:0}}',
        theme,
        { keep: ['tw'] },
      ],
      ['@media (width>var(--gone,1px)){p{top:0}}', '@media (width>1px){p{top:0}}'],
    ],
    theme,
  ));

describe('pruning', () => {
  table(
    [
      ['.a{top:0;color:var(--gone)}', '.a{top:0;}'],
      ['p{color:var(--A)}', ''],
      ['p{a:var(--blank);b:var(--none);c:var(--constructor)}', ''],
      ['p{b:var(--a) var(--gone)}q{}', 'q{}'],
      ['p{b:var(--gone,var(--lost))}', ''],
      ['@media print{@supports (a:b){p{q{/* note */b:var(--gone)}}}}', ''],
      ['@layer one{p{b:var(--gone)}}@layer two{p{top:0}}', '@layer one{}@layer two{p{top:0}}'],
      ['@media (width>var(--gone)){p{top:0}}', ''],
      ['@media var(--gone,all{}body{top:0}){p{top:0}}', ''],
      ['p{--w:1px}@media (width>var(--w)){p{top:0}}', 'p{--w:1px}'],
      ['p{b:var(--two);--two:var(--one);--one:var(--gone)}', ''],
      [
        'p{b:var(--two);--two:var(--one);--one:var(--a)}',
        'p{b:var(--two);--two:var(--one);--one:red}',
      ],
      ['p{--own:var(--own);b:var(--own)}', ''],
      ['@media (width>var(--gone)){p{--own:1}}p{b:var(--own)}', ''],
    ],
    theme,
  );

  it('lists the tokens whose absence prunes something', () => {
    const css = `p{a:var(--one) var(--spare,0) var(--two);b:var(--three,var(--four));c:var(--a) var(--one);
      --own:var(--five);d:var(--own)} @media (width>var(--six)){p{top:0}}`;
    expect(run(css).styler.missing(theme)).to.eql(['one', 'two', 'three', 'four', 'five', 'six']);
    expect(run('p{--own:var(--own)}').styler.missing({})).to.eql(['own']);
    expect(run('p{b:var(--a)}').styler.missing(theme)).to.eql([]);
  });
});
