import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** The studio is bundled, because it shares the checks of the command, which no entry exports. */
export async function bundleStudio() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('main.js', import.meta.url))],
    bundle: true,
    write: false,
    format: 'esm',
    loader: { '.css': 'text', '.html': 'text' },
    plugins: [
      {
        // Only the parts of the command that read files use Node, and the bundle leaves those out.
        name: 'without-node',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^node:/ }, () => ({ external: true, sideEffects: false })),
      },
    ],
  });
  return outputFiles[0].text;
}

export const studioRoutes = {
  async '/demo/studio/bundle.js'(request, response) {
    const body = await bundleStudio();
    response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(body);
  },
};
