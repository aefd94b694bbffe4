import { createClient } from 'redis';
import { bootstrap } from 'servletry';
import { RedisSessionStore } from 'servletry/redis';

// #region client
const client = createClient({ url: process.env.REDIS_URL });
client.on('error', (error) => console.error(error));
await client.connect();

await bootstrap({ session: { store: new RedisSessionStore({ client, prefix: 'shop:' }) } });
// #endregion
