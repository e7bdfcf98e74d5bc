import { Module } from '@nestjs/common';
import { ArgbindModule } from 'argbind/nest';
import { Announce, Greet } from './commands';
import { GreetingConfig, GreetingService } from './greeting.service';

@Module({ imports: [ArgbindModule.forRoot(GreetingConfig)], providers: [GreetingService, Greet, Announce] })
export class AppModule {}
