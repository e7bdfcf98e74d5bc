import { run } from 'argbind';
import { Todo } from './program';

void run(Todo);
