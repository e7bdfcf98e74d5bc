import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { bind } from 'argbind';
import { RelayConfig } from './config';
import { createRelay } from './relay';

const servers: Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

async function portOf(server: Server, port = 0): Promise<string> {
  servers.push(server.listen(port, '127.0.0.1'));
  await once(server, 'listening');
  return String((server.address() as AddressInfo).port);
}

const start = (listener: RequestListener) => portOf(createServer(listener));
const echo = (name: string) =>
  start(({ url, headers }, response) => response.end(`${name} ${url} ${headers.authorization ?? 'anonymous'}`));

/** The relay of the sample's own files, with both of their upstreams moved to servers of this spec. */
async function relayWith(more: Record<string, string> = {}): Promise<(path: string) => Promise<Response>> {
  const env = { API_PORT: await echo('api'), SITE_PORT: await echo('site'), ...more };
  const config = bind(RelayConfig, '--dev --no-log', { cwd: join(__dirname, 'files'), env });
  const port = await portOf(createRelay(config), config.port);
  return (path) => fetch(`http://127.0.0.1:${port}${path}`);
}

test('requests go where YAML, .env and the variables say', async () => {
  const get = await relayWith({
    RELAY_UPSTREAMS_2_PATH: '/api/v2',
    RELAY_UPSTREAMS_2_URL: `http://127.0.0.1:${await echo('next')}`,
  });
  const paths = ['/api?all', '/apiary', '/api/v2/users'];
  expect(await Promise.all(paths.map(async (path) => (await get(path)).text()))).toEqual([
    'api /api?all Bearer sample-token',
    'site /apiary anonymous',
    'next /api/v2/users anonymous',
  ]);
});

test('a silent upstream is 504, one that hangs up is 502, and a path with none is 404', async () => {
  const get = await relayWith({
    API_PORT: await start(() => {}),
    RELAY_UPSTREAMS_0_TIMEOUT: '20ms',
    SITE_PORT: await start(({ socket }) => socket.destroy()),
    RELAY_UPSTREAMS_1_PATH: '/site',
  });
  const answers = await Promise.all(['/api', '/site', '/other'].map(get));
  expect(answers.map(({ status }) => status)).toEqual([504, 502, 404]);
});
