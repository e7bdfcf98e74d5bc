import { bindingOf, bindOrExit } from 'argbind';
import { ShopConfig } from './config';

const config = bindOrExit(ShopConfig);
console.log(bindingOf(config).explain());

// Nest loads only now, so --help and a bad setting are answered at once.
if (!config.check) void import('./server.js').then(({ serve }) => serve(config));
