import { run } from 'argbind';
import { Seek } from './seek';

void run(Seek);
