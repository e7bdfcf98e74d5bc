import { run } from 'argbind';
import { Retry } from './retry';

void run(Retry);
