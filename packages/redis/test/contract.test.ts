import { bootstrap } from 'servletry';
import { Serializable } from 'servletry/redis';
import { describeParity, overHttp, servletryHost } from '../../conformance/test/support/parity';
import { describeSessionContract } from '../../core/test/session/support/contract';
import { useRedis } from './support/apps';

const redis = useRedis();

describe('the contract of every store', () => describeSessionContract(() => ({ store: redis.store() })));

describe('parity with Tomcat', () =>
  describeParity({
    host: servletryHost(bootstrap, {
      options: () => ({ session: { store: redis.store() } }),
      markBound: Serializable('Bound'),
    }),
    transport: overHttp,
    filter: (testCase, topic) => topic === 'security' || /session/i.test(JSON.stringify(testCase)),
  }));
