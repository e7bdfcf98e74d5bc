import type { AddressInfo } from 'node:net';
import { bindingOf, bindOrExit } from 'argbind';
import { RelayConfig } from './config';
import { createRelay } from './relay';

const config = bindOrExit(RelayConfig);
if (config.check) console.log(bindingOf(config).explain());
else {
  const server = createRelay(config).listen(config.port, '127.0.0.1', () => {
    console.log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}
