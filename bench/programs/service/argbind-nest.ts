import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ArgbindModule } from 'argbind/nest';
import { Config } from './argbind.js';

@Module({ imports: [ArgbindModule.forRoot(Config)] })
class AppModule {}

export const start = async () => (await NestFactory.createApplicationContext(AppModule, { logger: false })).get(Config);
