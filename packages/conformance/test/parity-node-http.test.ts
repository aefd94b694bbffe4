import { bootstrap } from 'servletry';
import { describeParity, overHttp, servletryHost } from './support/parity';

/** The topics in which a connector has a part. The others would only repeat parity.test.ts. */
const TOPICS = ['async', 'errors', 'methods', 'request', 'response', 'static', 'uri'];

describeParity({
  host: servletryHost(bootstrap, { options: { fastPath: false } }),
  transport: overHttp,
  filter: (_, topic) => TOPICS.includes(topic),
});
