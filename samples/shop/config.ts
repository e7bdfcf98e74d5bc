import { Command, Constrain, duration, Flag, integer, length, Nested, Option, range } from 'argbind';

export class StockConfig {
  @Option({ delimiter: ',', description: 'What the shop sells' })
  items: string[] = [];

  @Option({ type: duration, description: 'How long clients may cache the list' })
  maxAge = 60_000;
}

@Command({
  name: 'shop',
  description: 'Serve the stock of a shop over HTTP',
  envPrefix: 'SHOP',
  envFiles: ['.env'],
})
export class ShopConfig {
  @Option({ short: 'c', config: true, placeholder: 'file', description: 'Where the settings are' })
  config = 'shop.yaml';

  @Option({ short: 'p', type: integer, description: 'Port to listen on; 0 picks a free one' })
  @Constrain(range(0, 65535))
  port = 3000;

  @Option({ description: 'The name over the door' })
  title = 'Shop';

  @Flag({ description: 'Take orders' })
  open = true;

  @Option({ type: String, required: true, secret: true, description: 'What an order must bring' })
  @Constrain(length(8))
  token!: string;

  @Nested({ type: StockConfig, group: 'Stock' })
  stock!: StockConfig;

  @Flag({ env: false, key: false, description: 'Show the settings and their sources, and stop' })
  check = false;
}
