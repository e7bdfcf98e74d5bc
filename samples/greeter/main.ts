import { NestFactory } from '@nestjs/core';
import { runWithNest } from 'argbind/nest';
import { AppModule } from './app.module';
import { Greeter } from './commands';

void runWithNest(Greeter, () =>
  NestFactory.createApplicationContext(AppModule, { abortOnError: false, logger: false }),
);
