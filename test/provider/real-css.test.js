import { expect } from '@open-wc/testing';
import { openPage } from '../support/helpers.js';

const SAMPLE = `
  <nav class="navbar navbar-expand"><a class="navbar-brand navbar-item" href="#">Brand</a>
    <ul class="nav nav-tabs"><li class="nav-item"><a class="nav-link active" href="#">One</a></li></ul></nav>
  <section class="container section"><h1 class="title display-4">Title <small>small</small></h1>
    <div class="row columns"><div class="col-6 column is-half"><p class="lead subtitle">Text <code>code</code> <mark>mark</mark></p></div>
      <div class="col column"><blockquote class="blockquote">Quote</blockquote><hr></div></div>
    <article class="card"><header class="card-header">Head</header><div class="card-body card-content">
      <button class="btn btn-primary button is-primary">Go</button><button class="btn btn-outline-danger button is-danger is-outlined" disabled>No</button>
      <span class="badge text-bg-success tag is-success">New</span></div></article>
    <div class="alert alert-warning notification is-warning" data-bs-theme="dark" data-theme="dark">Careful <button class="btn-close delete"></button></div>
    <form><label class="form-label label">Name <input class="form-control input is-invalid" value="x"></label>
      <select class="form-select"><option>One</option></select><input type="checkbox" class="form-check-input" checked></form>
    <table class="table table-striped is-striped"><thead><tr><th>A</th></tr></thead><tbody><tr><td>1</td></tr><tr><td>2</td></tr></tbody></table>
    <ol class="breadcrumb list-group"><li class="breadcrumb-item list-group-item">a</li><li class="breadcrumb-item">b</li></ol>
    <details open><summary>More</summary>Body</details><div class="spinner-border loader" aria-busy="true"></div>
  </section>`;
const OUTSIDE = `<div id="outside">${SAMPLE}</div>`;

/** Every standard property of every element under `root`, with pseudo-elements. */
function snapshot(root) {
  const view = root.ownerDocument.defaultView;
  for (const animation of root.ownerDocument.getAnimations()) {
    if (animation instanceof view.CSSTransition) animation.finish();
    else Object.assign(animation, { playbackRate: 0, currentTime: 100 });
  }
  const values = new Map();
  [...root.querySelectorAll('*')].forEach((element, index) => {
    for (const pseudo of ['', '::before', '::after']) {
      const style = view.getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') continue;
      for (const name of style) {
        // Keyframes are renamed; `transform` shows that they still run.
        if (name.startsWith('--') || name === 'animation-name') continue;
        values.set(
          `${index} ${element.localName}.${element.className}${pseudo} ${name}`,
          style.getPropertyValue(name),
        );
      }
    }
  });
  return values;
}

function expectSame(actual, expected) {
  const differences = [...expected].filter(([key, value]) => actual.get(key) !== value);
  expect(
    differences.slice(0, 5).map(([key, value]) => `${key}: ${actual.get(key)}, not ${value}`),
  ).to.eql([]);
  expect(actual.size).to.equal(expected.size);
}

async function page(html) {
  const view = await openPage(
    `<style>:root{overflow:hidden}#sample,#outside{width:280px}#outside{position:absolute;top:0}</style>${html}`,
  );
  await Promise.all(
    [...view.document.querySelectorAll('theme-provider')].map(({ ready }) => ready),
  );
  return (id) => snapshot(view.document.getElementById(id));
}

describe('a public framework inside a provider', function () {
  this.timeout(120_000);
  const frameworks = {
    Bootstrap: 'bootstrap/dist/css/bootstrap.css',
    'Bootstrap, minified': 'bootstrap/dist/css/bootstrap.min.css',
    Bulma: 'bulma/css/bulma.min.css',
    Pico: '@picocss/pico/css/pico.css',
  };
  for (const [name, path] of Object.entries(frameworks)) {
    it(`${name} computes the styles that it does natively, and none outside`, async () => {
      const url = `/node_modules/${path}`;
      const native = (
        await page(`<link rel="stylesheet" href="${url}"><div id="sample">${SAMPLE}</div>`)
      )('sample');
      const bare = (await page(OUTSIDE))('outside');
      const provided = (inner) =>
        page(`<script src="/dist/theme-provider.min.js"></script>
        <theme-provider src="${url}" theme="{}">${inner}</theme-provider>${OUTSIDE}`);
      const themed = await provided(`<div id="sample">${SAMPLE}</div>`);
      expect(() => expectSame(bare, native)).to.throw();
      expectSame(themed('sample'), native);
      expectSame(themed('outside'), bare);
      const nested = await provided(
        `<theme-provider><div id="sample">${SAMPLE}</div></theme-provider>`,
      );
      expectSame(nested('sample'), native);
    });
  }
});
