// With an `npm:` name and no node_modules of its own, Deno loads a package from a cache that it lays out otherwise.
import { Transform } from 'npm:class-transformer@0.5.1';
import { bind, Option } from './argbind/dist/index.js';

class Reply {
  @Option() @Transform(({ value }) => value.toLowerCase()) word = '';
}

console.log(bind(Reply, '--word OK').word);
