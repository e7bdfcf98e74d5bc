import { inspect } from 'node:util';
import { Nested, Option } from 'argbind';
import { Transform } from 'class-transformer';
import { bound } from '../support/table';

class Login { @Option({ secret: true }) password = ''; }
class Server { @Option() host = ''; @Nested({ type: Login }) login!: Login; }
const copied = (value) => JSON.parse(JSON.stringify(value));

class Fleet {
  @Nested({ type: Server }) @Transform(({ value }) => copied(value)) main!: Server;
  @Nested({ type: [Server] }) @Transform(({ value }) => copied(value.filter(({ host }) => host))) servers: Server[] = [];
}

test("console.log hides the secrets in a transform's plain copies, at any depth", () => {
  const env = { MAIN_LOGIN_PASSWORD: 's3cr3t', SERVERS_0_HOST: '', SERVERS_0_LOGIN_PASSWORD: 'x', SERVERS_1_HOST: 'b', SERVERS_1_LOGIN_PASSWORD: 's3cr3t' };
  const fleet = bound(Fleet, '', { envPrefix: '', env });
  expect([fleet.main.login.password, fleet.servers.map(({ login }) => login.password)]).toEqual(['s3cr3t', ['s3cr3t']]);
  expect(inspect(fleet, { depth: null })).not.toContain('s3cr3t');
});
