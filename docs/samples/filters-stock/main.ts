import { bootstrap } from 'servletry';
import {
  AccessLogFilter,
  CompressionFilter,
  CsrfFilter,
  EtagFilter,
  HiddenHttpMethodFilter,
  SecurityHeadersFilter,
} from 'servletry/filters';

// #region stack
void bootstrap({
  filters: [
    new AccessLogFilter(),
    new SecurityHeadersFilter(),
    new CsrfFilter(),
    new HiddenHttpMethodFilter(),
    new CompressionFilter(),
    { filter: new EtagFilter(), urlPatterns: ['/api/*'] },
  ],
});
// #endregion
