import { bootstrap } from 'servletry';

export class OutOfStockError extends Error {}

void bootstrap({
  webRoot: 'web',
  errorPages: [
    { status: 404, location: '/WEB-INF/not-found.html' },
    { exception: OutOfStockError, location: '/WEB-INF/out-of-stock.html' },
    { location: '/WEB-INF/error' },
  ],
});
