import { readFile } from 'node:fs/promises';
import { tailwindFor } from './tailwind.js';

export const libraryRoutes = {
  async '/demo/libraries/tailwind.css'(request, response) {
    const css = await tailwindFor(await readFile(new URL('index.html', import.meta.url), 'utf8'));
    response.writeHead(200, { 'content-type': 'text/css' }).end(css);
  },
};
