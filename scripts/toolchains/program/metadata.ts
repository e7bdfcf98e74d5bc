import { bind, Option } from 'argbind';
import { same } from './program.js';

class Annotated {
  @Option() port?: number;
}

same(bind(Annotated, '--port 1').port, 1);

export { checked } from './legacy.js';
