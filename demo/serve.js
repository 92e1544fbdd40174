import { libraryRoutes } from './libraries/routes.js';
import { startServer } from './static-server.js';

const routes = {
  ...libraryRoutes,
  '/': (request, response) => response.writeHead(302, { location: '/demo/' }).end(),
};
const { origin } = await startServer({ port: process.env.PORT ?? 8000, routes }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return startServer({ routes });
});
console.log(`The demo is at ${origin}/demo/`);
