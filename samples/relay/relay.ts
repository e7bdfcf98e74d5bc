import { createServer, request, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import type { RelayConfig, Upstream } from './config';

/** `/api` takes `/api`, `/api/users` and `/api?all`, but not `/apiary`. */
function takes({ path }: Upstream, target: string): boolean {
  return `${target.split('?', 1)[0]}/`.startsWith(path.endsWith('/') ? path : `${path}/`);
}

function forward(incoming: IncomingMessage, response: ServerResponse, { url, timeout, auth, token }: Upstream): void {
  const headers = {
    ...incoming.headers,
    host: url.host,
    ...(auth === 'bearer' && { authorization: `Bearer ${token}` }),
  };
  const outgoing = request(url, { method: incoming.method, path: incoming.url, headers, timeout });
  let failure = 502;
  outgoing.on('response', (answer) => {
    pipeline(answer, response.writeHead(answer.statusCode!, answer.headers), () => outgoing.destroy());
  });
  outgoing.on('timeout', () => {
    failure = 504;
    outgoing.destroy();
  });
  outgoing.on('error', () => (response.headersSent ? response.destroy() : response.writeHead(failure).end()));
  incoming.pipe(outgoing);
}

export function createRelay({ upstreams, log }: RelayConfig): Server {
  const longestFirst = upstreams.toSorted((one, other) => other.path.length - one.path.length);
  return createServer((incoming, response) => {
    if (log) response.on('finish', () => console.log(incoming.method, incoming.url, response.statusCode));
    const upstream = longestFirst.find((one) => takes(one, incoming.url!));
    if (upstream) forward(incoming, response, upstream);
    else response.writeHead(404).end();
  });
}
