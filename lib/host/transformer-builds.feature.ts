// Reached as `#transformer-builds`, for which package.json sends webpack through webpack/ first.

/**
 * The storage module of each build of class-transformer that a literal `require` reaches. A bundler links those to the
 * program's own copy. Node cannot load the two ES builds, so they are asked for only if the main one is in the bundle.
 */
export function requireBuilds(isInBundle: (main: unknown) => boolean): unknown[] {
  const builds: unknown[] = [];
  try {
    builds.push(require('class-transformer/cjs/storage.js'));
    if (isInBundle(builds[0]))
      builds.push(require('class-transformer/esm5/storage.js'), require('class-transformer/esm2015/storage.js'));
  } catch {
    // It is not installed, or was left out of the bundle.
  }
  return builds;
}
