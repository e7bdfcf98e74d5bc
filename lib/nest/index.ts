export { ArgbindModule, type AliasProvider, type ConfigModule, type ConfigProvider } from './argbind-module';
export { runWithNest, type NestContext } from './run-with-nest';
