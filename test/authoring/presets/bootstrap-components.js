// Every component of Bootstrap that uses its primary or its secondary colour.

const check = (attributes, wrapper = '') =>
  `<div class="form-check form-check-inline ${wrapper}"><input ${attributes}></div>`;

const checks = (more = '') =>
  ['', 'checked', 'checked disabled']
    .flatMap((state) => [
      check(`class="form-check-input ${more}" type="checkbox" ${state}`),
      check(`class="form-check-input ${more}" type="radio" ${state}`),
      check(`class="form-check-input ${more}" type="checkbox" ${state}`, 'form-switch'),
    ])
    .join('') + check(`class="form-check-input ${more}" type="checkbox" data-indeterminate`);

const fields = (more = '', attributes = '') => `<div class="d-flex gap-2">
  <input class="form-control ${more}" ${attributes}>
  <select class="form-select ${more}" ${attributes}><option></option></select></div>`;

const variant = (name) => `
  <div>
    <button class="btn btn-${name}">Save</button>
    <button class="btn btn-${name} active">Active</button>
    <button class="btn btn-${name}" disabled>Off</button>
    <button class="btn btn-outline-${name}">Edit</button>
    <button class="btn btn-outline-${name}" disabled>Off</button>
  </div>
  <div>
    <span class="text-${name}">Text</span> <span class="text-${name}-emphasis">Emphasis</span>
    <a href="#" class="link-${name} link-underline-${name} focus-ring focus-ring-${name}">Link</a>
    <span class="badge text-bg-${name}">New</span> <span class="badge bg-${name}">Old</span>
    <span class="border border-${name} bg-${name}-subtle text-${name}">Subtle</span>
    <span class="bg-${name} bg-opacity-10 text-${name}">Faint</span>
    <span class="spinner-border spinner-border-sm text-${name}"></span>
  </div>
  <div class="alert alert-${name} m-0">An alert <a href="#" class="alert-link">with a link</a></div>
  <div class="toast show d-flex text-bg-${name} p-2">Saved<button class="btn-close btn-close-white ms-auto"></button></div>
  <table class="table table-${name} table-striped table-hover m-0">
    <tr><td>Striped</td><td class="table-active">Active</td></tr><tr><td>Plain</td><td></td></tr>
  </table>
  <div class="list-group"><a href="#" class="list-group-item list-group-item-action list-group-item-${name}">Item</a></div>`;

const menu = (more = '') => `<div class="dropdown-menu ${more} show position-static">
  <a href="#" class="dropdown-item active">Chosen</a></div>`;

const accordion = `<div class="accordion">
  <div class="accordion-item"><button class="accordion-button">Open</button></div>
  <div class="accordion-item"><button class="accordion-button collapsed">Closed</button></div></div>`;

const inMode = (mode) => `<div data-bs-theme="${mode}" id="${mode}" class="bg-body text-body p-2">
  <button class="btn btn-primary">Save</button> <a href="#">Link</a>
  <span class="text-primary">Text</span> ${check('class="form-check-input" type="checkbox" checked')}
  <span class="bg-primary-subtle text-primary-emphasis border border-primary-subtle">Subtle</span></div>`;

const column = (html) => `<div class="col-4 vstack gap-2">${html}</div>`;

export const PRIMARY = `
  <nav class="navbar bg-primary px-3" data-bs-theme="dark">
    <a href="#" class="navbar-brand">Brand</a><span class="badge text-bg-primary">3</span></nav>
  <div class="d-flex flex-wrap row m-0 py-3">
  ${column(`<p class="m-0">Plain text <a href="#">with a link</a> <button class="btn btn-link">More</button></p>
    ${variant('primary')}<div class="bg-primary text-white p-2">White text</div>
    <div class="bg-body-tertiary p-2"><a href="#">Link</a> <span class="text-primary">Text</span></div>`)}
  ${column(`${fields()}<div>${checks()}</div>
    <input type="range" class="form-range"><input type="range" class="form-range" disabled>
    ${fields('is-invalid')}<div>${checks('is-valid')}</div>
    <div class="was-validated">${fields('', 'required')}<input class="form-control" readonly>${checks()}</div>
    <div><input type="checkbox" class="btn-check" checked><label class="btn btn-outline-primary">Toggle</label>
    <button class="btn-close"></button></div>`)}
  ${column(`<nav class="nav nav-pills"><a href="#" class="nav-link active">Home</a><a href="#" class="nav-link">Team</a></nav>
    <ul class="pagination m-0"><li class="page-item active"><a href="#" class="page-link">1</a></li>
      <li class="page-item"><a href="#" class="page-link">2</a></li></ul>
    <div class="d-flex gap-2">${menu()}${menu('dropdown-menu-dark')}</div>
    <div class="list-group"><a href="#" class="list-group-item list-group-item-action active">Inbox</a></div>
    <div class="progress-stacked"><div class="progress w-50"><div class="progress-bar">50%</div></div>
      <div class="progress w-25"><div class="progress-bar bg-success">25%</div></div></div>
    ${accordion}${inMode('light')}${inMode('dark')}`)}
  </div>
  <script type="module">
    for (const box of document.querySelectorAll('[data-indeterminate]')) box.indeterminate = true;
  </script>`;

export const SECONDARY = column(variant('secondary'));
