import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { runsFor } from './inputs.js';
import { addressesIn, escapesScope, outline, properties } from './properties.js';

describe('on generated input', function () {
  // WebKit takes long to list the longhands of `all`, which the judge asks for under isolate.
  this.timeout(120_000);

  for (const [name, property] of Object.entries(properties)) {
    it(name, () => fc.assert(property, { seed: 1, numRuns: runsFor(name, 500) }));
  }

  it('the judges do see an escape', () => {
    expect(
      ['#scope p{}', '#scope + p{}', '#scope p{', '#scope{:not(&){}}'].map(escapesScope),
    ).to.eql([false, true, true, true]);
    expect(addressesIn('"//b.test/x"').map(({ host }) => host)).to.eql(['b.test']);
    expect(outline('a{color:red;top:0}b{color:red!important}')).to.equal('a{top}b{color}');
  });
});
