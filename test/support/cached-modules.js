const MODULE = /^\/(src|node_modules)\/.*\.(ts|m?js)$/;

/** Lets the browser keep modules for the run. Asking again on every page takes longer than the tests. */
export function cachedModules() {
  const canChange = process.argv.some((argument) => /^--(watch|manual)$/.test(argument));
  return async (context, next) => {
    await next();
    if (!canChange && MODULE.test(context.path)) context.set('Cache-Control', 'max-age=3600');
  };
}
