import { bindOrExit, Command, Constrain, duration, Flag, Option, Positional, range } from 'argbind';

// Each of these additions loads another part of the package.
@Command({ name: 'tool', version: '1.0.0' })
class Args {
  @Flag({ short: 'v' }) verbose = false;
  @Flag({ short: 'f' }) force = false;
  @Flag({ short: 'q' }) quiet = false;
  @Flag() dry = false;
  @Option() host = 'localhost';
  @Option() user = 'nobody';
  @Option() output = 'out';
  @Option({ choices: ['fast', 'safe'] }) mode = 'safe';
  @Option({ env: 'PORT' }) @Constrain(range(1, 65535)) port = 80;
  @Option() retries = 0;
  @Option() timeout = 1;
  @Option({ type: duration }) wait = 0;
  @Option({ short: 'I' }) include: string[] = [];
  @Positional() files: string[] = [];
}

export const parse = (argv: string[]) => bindOrExit(Args, argv);
