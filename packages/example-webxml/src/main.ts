import { join } from 'node:path';
import { bootstrap } from 'servletry';

const webRoot = join(__dirname, '../webapp');

bootstrap({ webXml: join(webRoot, 'WEB-INF/web.xml'), webRoot, scan: join(__dirname, 'guestbook') }).catch(
  (error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  },
);
