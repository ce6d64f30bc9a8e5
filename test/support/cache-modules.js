const MODULE_FOLDERS = /^\/(src|dist|node_modules)\//;

/**
 * Server middleware that lets the browser keep modules. Otherwise every page that a test opens
 * asks again for each of some hundreds of files, which takes longer than most tests.
 */
export async function cacheModules(context, next) {
  await next();
  if (context.status === 200 && MODULE_FOLDERS.test(context.path)) {
    context.set('cache-control', 'max-age=3600');
  }
}
