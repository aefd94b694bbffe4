import { randomBytes } from 'node:crypto';
import { bootstrap } from 'servletry';
import { shopOptions } from './shop-options';

async function main(): Promise<void> {
  const { ADMIN_PASSWORD } = process.env;
  const adminPassword = ADMIN_PASSWORD || randomBytes(9).toString('base64url');
  const app = await bootstrap(await shopOptions(adminPassword));

  console.log(`The shop is open at ${app.url}`);
  console.log(`Admin area: user admin, password ${ADMIN_PASSWORD ? 'as in ADMIN_PASSWORD' : adminPassword}`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
