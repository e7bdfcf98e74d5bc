import { Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';
import { read } from './zod.cjs';

@Module({ imports: [ConfigModule.forRoot({ envFilePath: 'service.env', load: [() => ({ app: read() })] })] })
class AppModule {}

export const start = async () =>
  (await NestFactory.createApplicationContext(AppModule, { logger: false })).get(ConfigService).get('app');
