import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const PUBLIC_PATH = /^\/(demo|dist|bench|node_modules)(\/|$)/;
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/**
 * Serves the project's public folders, or all of `folder`, on loopback. `routes` maps further paths
 * to their text, or to a `(request, response)` handler.
 */
export async function startServer({ port = 0, routes = {}, folder } = {}) {
  const server = createServer(async (request, response) => {
    try {
      // The URL parser resolves `..`, and the path is not decoded, so it stays in the project.
      const { pathname, search } = new URL(request.url, 'http://localhost');
      const route = routes[pathname];
      if (typeof route === 'function') return await route(request, response);
      const path = pathname.replace(/\/$/, '/index.html');
      if (route === undefined && !folder && !PUBLIC_PATH.test(path))
        return response.writeHead(404).end('Not found');
      const file = join(PROJECT, folder ?? '', path);
      // The relative links of a folder's page need the slash.
      if (route === undefined && (await stat(file)).isDirectory())
        return response.writeHead(302, { location: `./${basename(path)}/${search}` }).end();
      const body = route ?? (await readFile(file));
      response.writeHead(200, { 'content-type': TYPES[extname(path) || '.html'] ?? 'text/plain' });
      response.end(body);
    } catch (error) {
      const isMissing = ['ENOENT', 'ENOTDIR'].includes(error.code);
      response.writeHead(isMissing ? 404 : 500).end(isMissing ? 'Not found' : error.message);
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
