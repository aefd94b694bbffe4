import { bootstrap } from 'servletry';

void bootstrap({ contextPath: '/shop', webRoot: 'web', session: { timeoutSeconds: 3600 } });
