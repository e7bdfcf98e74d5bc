import { Command, Constrain, duration, Flag, integer, Nested, Option, pattern, range } from 'argbind';

export class Upstream {
  @Option({ description: 'Requests for this path, and for those below it, go here' })
  @Constrain(pattern(/^\//))
  path = '/';

  @Option({ type: URL, required: true, description: 'Where the server is' })
  @Constrain((url: URL) => url.href === `http://${url.host}/` || 'must be http://host or http://host:port')
  url!: URL;

  @Option({ type: duration, description: 'How long it may stay silent' })
  @Constrain(range(1, 86_400_000))
  timeout = 30_000;

  @Option({ choices: ['none', 'bearer'], description: 'How the relay signs in' })
  auth: 'none' | 'bearer' = 'none';

  @Option({
    type: String,
    secret: true,
    required: (self: Upstream) => self.auth === 'bearer',
    description: 'For bearer',
  })
  token?: string;
}

const hasDistinctPaths = (upstreams: Upstream[]): true | string =>
  new Set(upstreams.map(({ path }) => path)).size === upstreams.length || 'two upstreams have the same path';

@Command({
  name: 'relay',
  description: 'Pass each HTTP request on to the upstream with the longest matching path',
  envPrefix: 'RELAY',
  envFiles: ['.env'],
  configFiles: [{ path: 'relay.yaml', searchUp: true }],
  expandVariables: true,
})
@Constrain(
  (relay: RelayConfig) => relay.upstreams.length > 0 || 'list upstreams in relay.yaml, or set RELAY_UPSTREAMS_0_URL',
)
export class RelayConfig {
  @Option({ short: 'p', type: integer, description: 'Port to listen on; 0 picks a free one' })
  @Constrain(range(0, 65535))
  port = 8080;

  @Flag({ description: 'Print a line for each request' })
  log = false;

  @Flag({ implies: { port: 0, log: true }, description: 'Pick a free port, and log' })
  dev = false;

  @Nested({ type: [Upstream] })
  @Constrain(hasDistinctPaths)
  upstreams!: Upstream[];

  @Flag({ env: false, key: false, description: 'Show the settings and their sources, and stop' })
  check = false;
}
