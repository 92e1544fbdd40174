import { setTimeout as delay } from 'node:timers/promises';

/**
 * Middleware that serves whatever a browser test has PUT under /served/ (see `serve` in
 * helpers.js), with the status, headers and delay that it asked for, and counts the requests.
 */
export function servedFiles() {
  const files = new Map();
  return async (context, next) => {
    if (!context.path.startsWith('/served/')) return next();
    if (context.method === 'PUT') {
      const body = Buffer.concat(await context.req.toArray());
      files.set(context.path, { ...JSON.parse(context.query.options), body, requests: 0 });
      context.status = 204;
      return;
    }
    const file = files.get(context.path) ?? { status: 404, body: 'Not found', requests: 0 };
    if ('requests' in context.query) {
      context.body = String(file.requests);
      return;
    }
    file.requests++;
    await delay(file.delay ?? 0, undefined, { ref: false });
    // Past the dev server, which would rewrite the file or have an error cached.
    context.respond = false;
    context.res.writeHead(file.status ?? 200, { 'cache-control': 'no-store', ...file.headers });
    context.res.end(file.body);
  };
}
