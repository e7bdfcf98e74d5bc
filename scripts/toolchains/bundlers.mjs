// Each bundler makes one file of program/, and runs it in a folder of its own. A warning counts as output, and so fails.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { node } from './execute.mjs';

/** `home` has the tools and the package installed. `elsewhere` is a folder with no node_modules above it. */
export function bundlers(home, elsewhere) {
  const require = createRequire(join(home, 'package.json'));

  function placeFor({ cwd, id }, format, parent = elsewhere) {
    const away = join(parent, id);
    mkdirSync(away);
    for (const name of readdirSync(cwd).filter((one) => one.startsWith('settings')))
      cpSync(join(cwd, name), join(away, name));
    return [away, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs'];
  }

  const esbuild = (options) => (job) => {
    const [away, filename] = placeFor(job, options.format, options.external && job.cwd);
    const { warnings } = require('esbuild').buildSync({
      entryPoints: [join(job.cwd, `${job.dialect}.ts`)],
      outfile: join(away, filename),
      bundle: true,
      platform: 'node',
      target: 'node20',
      logLevel: 'silent',
      ...options,
    });
    return warnings.map(({ text }) => text).join() + node(away, filename);
  };

  const webpack = (format, options) => async (job) => {
    const [away, filename] = placeFor(job, format);
    writeFileSync(join(job.cwd, 'package.json'), '{ "type": "module" }');
    node(job.cwd, join(home, 'node_modules/typescript7/bin/tsc'));
    const stats = await promisify(require('webpack'))({
      mode: 'production',
      target: 'node20',
      context: job.cwd,
      entry: `./${job.dialect}.js`,
      output: { path: away, filename, module: format === 'esm' },
      experiments: { outputModule: format === 'esm' },
      optimization: { minimize: false },
      ...options,
    });
    const { errors, warnings } = stats.toJson('errors-warnings');
    return [...errors, ...warnings].map(({ message }) => message).join('\n') + node(away, filename);
  };

  return { esbuild, webpack };
}
