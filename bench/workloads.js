import { hex, range } from './measure.js';

/** One rule a line, each with two slots. The rule `.cN` has the colour of token N. */
export const stylesheet = (rules, tokens) =>
  range(
    rules,
    (n) =>
      `.c${n} { color: var(--t${n % tokens}); border-color: var(--t${(n + 7) % tokens}); padding: 1px; }`,
  ).join('\n');

/** Hex colours, so the element also derives and publishes four variants of each. */
export const theme = (tokens, seed) =>
  Object.fromEntries(range(tokens, (n) => [`t${n}`, hex(seed * tokens + n)]));

export const elements = (count, rules) =>
  range(count, (n) => `<div class="c${n % rules}">x</div>`).join('');

export const BOOTSTRAP_FILE = 'node_modules/bootstrap/dist/css/bootstrap.min.css';

export const BOOTSTRAP_CARD = `<div class="card"><div class="card-header">Orders</div><div class="card-body">
  <h5 class="card-title">Title</h5><p class="card-text">Text with a <a href="#">link</a></p>
  <div class="alert alert-warning">Careful <span class="badge text-bg-success">New</span></div>
  <input class="form-control" placeholder="Name"><div class="progress"><div class="progress-bar w-50"></div></div>
  <ul class="list-group"><li class="list-group-item">One</li><li class="list-group-item">Two</li></ul>
  <div class="btn-group"><button class="btn btn-primary">Go</button><button class="btn btn-link">Back</button></div>
  </div><div class="card-footer"><small>Today</small></div></div>`;

export const bootstrapTheme = (seed) => ({
  'bs-body-color': hex(seed),
  'bs-border-color': hex(seed + 99),
  'bs-border-radius': `${seed}px`,
});
