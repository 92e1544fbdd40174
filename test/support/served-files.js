import { pipeline } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';

/** Far past every limit, and yet with an end, should a test fail to hang up. */
function* repeated(body) {
  for (let size = 0; size < 2 ** 28; size += body.length) yield body;
}

/**
 * Middleware that serves whatever a browser test has PUT under /served/ (see `serve` in
 * helpers.js), with the status, headers and delay that it asked for, and counts the requests.
 * A file that `isHeld` waits to be released, and one that `isEndless` repeats its body.
 */
export function servedFiles() {
  const files = new Map();
  return async (context, next) => {
    if (!context.path.startsWith('/served/')) return next();
    if (context.method === 'PUT') {
      const body = Buffer.concat(await context.req.toArray());
      const options = JSON.parse(context.query.options);
      const file = { ...options, body, requests: 0, open: 0 };
      if (options.isHeld) file.released = new Promise((resolve) => (file.release = resolve));
      files.set(context.path, file);
      context.status = 204;
      return;
    }
    const file = files.get(context.path) ?? {
      status: 404,
      body: 'Not found',
      requests: 0,
      open: 0,
    };
    if ('release' in context.query) file.release();
    const asked = ['requests', 'open', 'release'].find((name) => name in context.query);
    if (asked) {
      context.body = String(asked === 'open' ? file.open : file.requests);
      return;
    }
    file.requests++;
    file.open++;
    context.res.on('close', () => file.open--);
    await file.released;
    await delay(file.delay ?? 0, undefined, { ref: false });
    // Past the dev server, which would rewrite the file or have an error cached.
    context.respond = false;
    context.res.writeHead(file.status ?? 200, { 'cache-control': 'no-store', ...file.headers });
    if (file.isEndless) pipeline(repeated(file.body), context.res, () => {});
    else context.res.end(file.body);
  };
}
