import { join } from 'node:path';
import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { folderWith, serve } from '../support/serve';
import { as, realm } from './support';

class Report extends HttpServlet {
  override doGet(req: HttpServletRequest, resp: HttpServletResponse) {
    resp.getWriter().print(req.isUserInRole('boss'));
  }
}

const WEB_XML = `<web-app>
  <servlet>
    <servlet-name>report</servlet-name><servlet-class>com.example.Report</servlet-class>
    <security-role-ref><role-name>boss</role-name><role-link>admin</role-link></security-role-ref>
  </servlet>
  <servlet-mapping><servlet-name>report</servlet-name><url-pattern>/report</url-pattern></servlet-mapping>
  <security-constraint>
    <web-resource-collection><web-resource-name>r</web-resource-name><url-pattern>/report</url-pattern></web-resource-collection>
    <auth-constraint><role-name>admin</role-name></auth-constraint>
  </security-constraint>
  <login-config><auth-method>BASIC</auth-method></login-config>
</web-app>`;

test('constraints of web.xml and the options combine, and a role reference is followed', async () => {
  const { request } = await serve({
    components: [Report],
    webXml: join(folderWith({ 'web.xml': WEB_XML }), 'web.xml'),
    security: { realm, constraints: [{ urlPatterns: '/report', roles: 'user' }] },
  });
  const answers = await Promise.all(
    [{}, as('eve'), as('bob'), as('ada')].map((headers) => request('/report', { headers })),
  );
  expect(answers.map(({ status, text }) => (status === 200 ? text : status))).toEqual([401, 403, 'false', 'true']);
});
