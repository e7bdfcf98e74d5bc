import { bind, Flag, Option, Positional } from 'argbind';

class Args {
  @Flag({ short: 'v' }) verbose = false;
  @Flag({ short: 'f' }) force = false;
  @Flag({ short: 'q' }) quiet = false;
  @Flag() dry = false;
  @Option() host = 'localhost';
  @Option() user = 'nobody';
  @Option() output = 'out';
  @Option({ choices: ['fast', 'safe'] }) mode = 'safe';
  @Option() port = 80;
  @Option() retries = 0;
  @Option() timeout = 1;
  @Option({ short: 'I' }) include: string[] = [];
  @Positional() files: string[] = [];
}

export const parse = (argv: string[]) => bind(Args, argv);
