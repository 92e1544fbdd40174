import { libraryRoutes } from './libraries/routes.js';
import { presetRoutes } from './presets/routes.js';
import { startServer } from './static-server.js';
import { studioRoutes } from './studio/routes.js';

const routes = {
  ...libraryRoutes,
  ...presetRoutes,
  ...studioRoutes,
  '/': (request, response) => response.writeHead(302, { location: '/demo/' }).end(),
};

if (process.argv.includes('--watch')) {
  const { watchBuild } = await import('../test/support/watch-build.js');
  const openPages = new Set();
  routes['/changes'] = (request, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    openPages.add(response.on('close', () => openPages.delete(response)));
  };
  watchBuild({
    folder: 'demo',
    // A browser keeps only six connections to a server, so frames do not listen.
    footer: "if (window === top) new EventSource('/changes').onmessage = () => location.reload();",
    onBuilt() {
      console.log('The demo is built. Waiting for a change in src or demo…');
      for (const page of openPages) page.write('data: reload\n\n');
    },
  });
}

const { origin } = await startServer({ port: process.env.PORT ?? 8000, routes }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return startServer({ routes });
});
console.log(`The demo is at ${origin}/demo/`);
