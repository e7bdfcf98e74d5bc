import {
  Controller,
  ForbiddenException,
  Get,
  Headers,
  Module,
  Post,
  ServiceUnavailableException,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ArgbindModule } from 'argbind/nest';
import { ShopConfig, StockConfig } from './config';

@Controller()
class ShopController {
  constructor(
    private readonly shop: ShopConfig,
    private readonly stock: StockConfig,
  ) {}

  @Get()
  list(): object {
    return { title: this.shop.title, open: this.shop.open, items: this.stock.items, maxAge: this.stock.maxAge };
  }

  @Post('orders')
  order(@Headers('authorization') authorization?: string): object {
    if (authorization !== `Bearer ${this.shop.token}`) throw new ForbiddenException();
    if (!this.shop.open) throw new ServiceUnavailableException();
    return { accepted: true };
  }
}

export async function serve(config: ShopConfig): Promise<void> {
  @Module({ imports: [ArgbindModule.forRoot(config)], controllers: [ShopController] })
  class ShopModule {}

  const app = await NestFactory.create(ShopModule, { logger: ['error', 'warn'] });
  await app.listen(config.port, '127.0.0.1');
  console.log(`listening on ${await app.getUrl()}`);
}
