import { bootstrap } from 'servletry';
import { describeParity, overHttp, servletryHost } from './support/parity';

describeParity({ host: servletryHost(bootstrap), transport: overHttp });
