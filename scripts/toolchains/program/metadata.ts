import { bind, Option } from 'argbind';
import { same } from './program.js';

class Annotated {
  @Option() port?: number;
}

same(bind(Annotated, '--port 1').port, 1);

// To other code, what the package puts on `Reflect` is reflect-metadata itself.
const reflect = Reflect as unknown as Record<string, (...words: unknown[]) => unknown>;
reflect.defineMetadata('role', 'admin', Annotated);
same(reflect.getMetadata('role', Annotated), 'admin');
same(reflect.getMetadata('design:type', Annotated.prototype, 'port') === Number, true);

export { checked } from './legacy.js';
