import { join } from 'node:path';
import { bootstrap } from 'servletry';

// #region bootstrap
async function main(): Promise<void> {
  const app = await bootstrap({
    scan: join(__dirname, 'components'),
    contextPath: '/shop',
    port: 8080,
  });
  console.log(app.url); // http://127.0.0.1:8080/shop
}

void main();
// #endregion
