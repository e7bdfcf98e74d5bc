import { bindOrExit, Command, Constrain, duration, Flag, Option, Positional, range } from 'argbind';

@Command({ name: 'ship', version: '1.4.0', description: 'Build and deploy services' })
class Ship {
  @Flag({ short: 'v', description: 'Say more' }) verbose = false;
  @Option({ env: 'SHIP_REGION', description: 'Region to work in' }) region = 'eu-west';
}

@Command({ description: 'Start a project' })
export class Init extends Ship {
  @Option({ choices: ['api', 'worker', 'site'], description: 'Kind of project' }) template = 'api';
  @Flag({ short: 'f', description: 'Overwrite files' }) force = false;
  @Positional({ description: 'Where to put it' }) folder = '.';
}

@Command({ description: 'Build an image' })
export class Build extends Ship {
  @Option({ short: 't', description: 'Name of the image' }) tag = 'latest';
  @Option({ short: 'j', description: 'Steps to run at once' }) @Constrain(range(1, 64)) jobs = 4;
  @Flag({ description: 'Push the image' }) push = false;
}

@Command({ description: 'Deploy a service' })
export class Deploy extends Ship {
  @Option({ short: 's', choices: ['dev', 'staging', 'live'], description: 'Where to deploy' }) stage = 'dev';
  @Option({ short: 'r', description: 'Copies to run' }) @Constrain(range(1, 50)) replicas = 1;
  @Option({ type: duration, description: 'How long to wait' }) timeout = 60_000;
  @Flag({ description: 'Change nothing' }) dryRun = false;
  @Positional({ type: String, description: 'Service to deploy' }) service!: string;
}

@Command({ description: 'Show the log of a service' })
export class Logs extends Ship {
  @Option({ type: duration, description: 'How far to go back' }) since = 3_600_000;
  @Flag({ short: 'f', description: 'Wait for more' }) follow = false;
  @Positional({ type: String, description: 'Service to read' }) service!: string;
}

@Command({ description: 'Go back to an earlier release' })
export class Rollback extends Ship {
  @Option({ description: 'Releases to go back' }) @Constrain(range(1, 10)) steps = 1;
  @Positional({ type: String, description: 'Service to roll back' }) service!: string;
}

export const start = () => bindOrExit(Ship);
