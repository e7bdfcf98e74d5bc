import { Module, type INestApplicationContext } from '@nestjs/common';
import { ModuleRef, NestFactory } from '@nestjs/core';
import { run } from 'argbind';
import { ArgbindModule } from 'argbind/nest';
import { Greeter } from './commands';
import { GreetingConfig, GreetingService } from './greeting.service';

@Module({ imports: [ArgbindModule.forRoot(GreetingConfig)], providers: [GreetingService] })
class AppModule {}

let app: INestApplicationContext | undefined;

// Help never calls `create`, so it never starts the application.
void run(Greeter, process.argv, {
  async create(Class) {
    app ??= await NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false });
    return app.select(AppModule).get(ModuleRef, { strict: true }).create(Class);
  },
}).finally(() => app?.close());
