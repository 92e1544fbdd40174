/** Components of the libraries that have no JavaScript to render them. */

export const BOOTSTRAP = `
  <nav class="navbar navbar-expand bg-body-tertiary"><a class="navbar-brand" href="#">Brand</a>
    <ul class="nav nav-tabs"><li class="nav-item"><a class="nav-link active" href="#">One</a></li></ul></nav>
  <div class="card"><div class="card-header">Head</div><div class="card-body">
    <h5 class="card-title">Title <small>small</small></h5><p class="card-text">Text <code>code</code> <a href="#">link</a></p>
    <div class="btn-group"><button class="btn btn-primary">Go</button><button class="btn btn-outline-danger" disabled>No</button></div>
    <span class="badge text-bg-success" style="--bs-bg-opacity:.5">New</span></div></div>
  <div class="alert alert-warning" data-bs-theme="dark">Careful <button class="btn-close"></button></div>
  <div class="progress" style="--bs-progress-height:9px"><div class="progress-bar progress-bar-striped progress-bar-animated" style="width:40%"></div></div>
  <input class="form-control is-invalid" placeholder="Name"><select class="form-select"><option>One</option></select>
  <div class="form-check form-switch"><input type="checkbox" class="form-check-input" checked></div>
  <table class="table table-striped"><tr><th>A</th></tr><tr><td>1</td></tr></table>
  <ol class="list-group list-group-numbered"><li class="list-group-item">a</li></ol><ul><li>b</li></ul>
  <div class="spinner-border"></div>`;

export const TAILWIND = `
  <article class="space-y-2 divide-y rounded-lg border bg-white p-7 text-gray-900 shadow-md ring-1 ring-blue-500 dark:bg-gray-900 dark:text-white">
    <h2 class="text-xl font-bold tracking-tight">Title</h2><p>Text <code>code</code> <a href="#" class="underline">link</a></p>
    <div class="h-4 bg-gradient-to-r from-red-500 to-blue-500 dark:from-black"></div>
    <div class="group flex gap-2"><input type="checkbox" class="peer" checked>
      <span class="peer-checked:font-bold before:content-['x'] rtl:ml-7 supports-[display:grid]:italic">Peer</span></div>
    <input placeholder="Name" class="w-[var(--w)] border placeholder:text-red-500" style="--w:120px">
    <ul class="list-disc marker:text-blue-500"><li class="translate-x-1 animate-spin">Item</li></ul>
    <button class="bg-[var(--brand,teal)] px-7 py-0.5 text-blue-500 dark:text-blue-200">Go</button>
  </article>`;

export const DAISY = `
  <div class="card bg-base-200 shadow-sm"><div class="card-body"><h2 class="card-title">Title</h2>
    <button class="btn btn-primary">Go</button><span class="badge badge-secondary">New</span>
    <input class="input" placeholder="Name"><input type="checkbox" class="toggle" checked>
    <progress class="progress progress-accent" value="4" max="10"></progress>
    <div class="radial-progress" style="--value:70" role="progressbar">70%</div>
    <span class="countdown"><span style="--value:59">59</span></span>
    <div class="alert alert-info" data-theme="dark">Note</div><div class="skeleton h-4"></div>
    <ul class="menu"><li><a class="menu-active">One</a></li></ul></div></div>`;

export const PICO = `
  <article><header><h2>Title</h2></header><p>Text <code>code</code> <a href="#">link</a></p>
    <form><input placeholder="Name" aria-invalid="true"><select><option>One</option></select>
      <input type="checkbox" role="switch" checked><button>Go</button></form>
    <details open><summary>More</summary>Body</details><ul><li>Item</li></ul>
    <table class="striped"><tr><td>1</td></tr></table><p aria-busy="true">Wait</p></article>`;

export const BULMA = `
  <div class="card"><div class="card-content"><h2 class="title">Title</h2><div class="content"><p>Text <code>code</code></p><ul><li>Item</li></ul></div>
    <button class="button is-primary">Go</button><span class="tag is-success">New</span>
    <input class="input" placeholder="Name"><div class="notification is-warning">Careful <button class="delete"></button></div></div></div>`;

export const ANIMATE = `
  <p class="animate__animated animate__bounce">Bounce</p>
  <p class="animate__animated animate__fadeInLeft animate__slow" style="--animate-duration:3s">Fade</p>
  <p style="animation:pulse 9s">Pulse</p>`;

export const SWIPER = `
  <div class="swiper"><div class="swiper-wrapper"><div class="swiper-slide">1</div><div class="swiper-slide">2</div><div class="swiper-slide">3</div></div>
    <div class="swiper-pagination"></div><div class="swiper-button-next"></div><div class="swiper-scrollbar"></div></div>`;
