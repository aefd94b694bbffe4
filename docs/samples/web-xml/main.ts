// #region start
import { bootstrap } from 'servletry';
import { CorsFilter } from 'servletry/filters';

void bootstrap({
  webXml: 'webapp/WEB-INF/web.xml',
  webRoot: 'webapp',
  scan: 'src/web',
  components: [CorsFilter], // Classes that are not under the scanned folder
});
// #endregion
