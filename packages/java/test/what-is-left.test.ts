import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'iconv-lite';
import { folderWith } from '../../core/test/support/serve';
import { servletry } from '../../create-app/test/support/command';
import { port, PORT_TIMEOUT_MS } from './support/port';

jest.setTimeout(PORT_TIMEOUT_MS);

const servlet = (name: string, body: string, members = '') => `package shop;
import javax.servlet.http.*;
@javax.servlet.annotation.WebServlet("/${name}")
public class ${name} extends HttpServlet {
  ${members}
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws java.io.IOException {
    response.setContentType("text/plain;charset=UTF-8");
    ${body}
  }
}
`;
const printing = (name: string, text: string) => servlet(name, `response.getWriter().print("${text}");`);

test('what cannot be translated is kept, listed, and throws only if it is reached', async () => {
  const outside = folderWith({ 'secret.txt': 'secret' });
  const project = folderWith({
    'src/shop/Mixed.java': servlet(
      'Mixed',
      `try {
      if (request.getParameter("thread") != null) new Thread(() -> log("x")).start();
      if (request.getParameter("field") != null) log("" + client);
    } catch (Exception e) {
      log("swallowed");
    }
    synchronized (this) { Thread.sleep(1); }
    request.setAttribute("banner", "<b>Sale</b>");
    response.getWriter().print("fine");`,
      'static com.acme.Client client = new com.acme.Client();',
    ),
    'src/shop/Broken.java': 'package shop;\nclass Broken {\n  int x = ;\n}\n',
    'src/shop/Latin.java': encode(printing('Latin', 'Grüße, señor').replaceAll('\n', '\r\n'), 'latin1'),
    'src/shop/Chinese.java': encode(printing('Chinese', '你好，世界'), 'gbk'),
    'src/shop/Marked.java': `\ufeff${printing('Marked', 'ok €')}`,
    'src/test/java/MixedTest.java': 'class MixedTest {}',
    'web/index.jsp': '<p>\n${banner}\n${param.q}',
    'web/bad.jsp': '\n<% new Thread(); %><c:if>${',
  });
  symlinkSync(outside, join(project, 'web/linked'));
  const before = readdirSync(project, { recursive: true });

  const app = await port(project);

  expect(readdirSync(project, { recursive: true })).toEqual(before);
  expect(app.listed()).toEqual([
    expect.stringMatching(/^src\/shop\/Broken.java:3: The file was not translated. Syntax error/),
    'src/shop/Mixed.java:5: com.acme.Client is not supported: new com.acme.Client()',
    expect.stringMatching(/^src\/shop\/Mixed.java:9: new Thread\(a lambda\) is not supported/),
    expect.stringMatching(/^web\/bad.jsp:2: /),
    'src/shop/Chinese.java: It is not in UTF-8, and was read as GBK',
    'src/shop/Latin.java: It is not in UTF-8, and was read as windows-1252',
    'src/shop/Mixed.java:14: This was synchronized, and now waits',
    'web/index.jsp:2: This prints HTML, and relies on unescaped output',
    'web/index.jsp:3: This prints a parameter unescaped, so a link can put a script into the page',
    'web/linked: This link was not followed',
  ]);
  expect(app.read('PORTING.md')).toContain('Node has one thread');
  expect(app.stdout).toMatch(
    /Writing 4 of 4 files[^]*Ported 5 Java files[^]*nothing to do: +1\n.*not translated: +4\n/,
  );
  expect(app.read('src/shop/Mixed.ts')).toContain('// new Thread(() -> log("x")).start();');
  expect(app.read('src/shop/Broken.ts')).toContain('//   int x = ;');
  expect(app.has('web/linked')).toBe(false);

  await app.build();
  const { url, isUp, program } = await app.start();
  await isUp();
  const ask = async (path: string) => {
    const response = await fetch(url + path);
    return response.ok ? response.text() : response.status;
  };
  expect(await ask('/Mixed')).toBe('fine');
  expect([await ask('/Mixed?thread'), await ask('/Mixed?field')]).toEqual([500, 500]);
  await program.prints(/Mixed.java:9 has not been translated[^]*Mixed.java:5 has not been translated/);
  expect(await Promise.all(['/Latin', '/Chinese', '/Marked'].map(ask))).toEqual(['Grüße, señor', '你好，世界', 'ok €']);
});

test('a guard that is missing stops the start, until it is taken off the list', async () => {
  const app = await port(
    folderWith({
      'pom.xml': '<project>\n<artifactId>spring-boot-starter-security</artifactId></project>',
      'src/main/java/shop/Admin.java': `package shop;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.*;
@RestController class Admin {
  @PreAuthorize("hasRole('ADMIN')") @GetMapping("/admin") String admin() { return "привет"; }
}`,
      'src/main/java/shop/Check.java': 'package shop;\nclass Check extends com.acme.sso.TokenFilter {}',
      'src/main/java/shop/Russian.java': encode('class Russian { String text = "Привет"; }', 'cp1251'),
      'src/main/webapp/WEB-INF/applicationContext.xml':
        '<beans xmlns:s="http://www.springframework.org/schema/security">\n<s:http/>\n<bean class="com.acme.Mailer"/></beans>',
    }),
    '--encoding',
    'windows-1251',
  );
  expect(app.read('src/Russian.ts')).toContain("'Привет'");
  expect(app.listed()).toEqual([
    'pom.xml:2: spring-boot-starter-security guarded every request',
    'src/main/java/shop/Admin.java:5: @PreAuthorize has no effect',
    'src/main/java/shop/Check.java:2: Check is no longer a com.acme.sso.TokenFilter, which is not supported',
    "src/main/webapp/WEB-INF/applicationContext.xml:2: Spring Security's <http> is not supported",
    'src/main/webapp/WEB-INF/applicationContext.xml:3: com.acme.Mailer is not supported',
  ]);
  await app.build(false);

  const { program } = await app.start();
  expect(await program.exitCode).toBe(1);
  expect(program.output().match(/UNAPPLIED_GUARD/g)).toHaveLength(4);

  writeFileSync(join(app.folder, 'dist/guards.js'), 'exports.missingGuards = [];');
  const { url, isUp } = await app.start();
  await isUp();
  expect(await (await fetch(`${url}/admin`)).text()).toBe('привет');
});

test.each([
  [['java'], 2, /Name the Java project and a new folder/],
  [['java', 'full'], 1, /full is not empty/],
  [['java', 'java/node'], 1, /inside the Java project, which is never changed/],
  [['none', 'new'], 1, /There is no folder/],
  [['full', 'new'], 1, /has no Java file and no page/],
  [['java', 'new', '--context-path', 'app'], 2, /--context-path must be like \/shop/],
  [['java', 'new', '--encoding', 'klingon'], 2, /There is no encoding "klingon"/],
])('port %j is refused, and writes nothing', async (args, code, message) => {
  const folder = folderWith({ 'java/A.java': 'class A {}', 'full/notes.txt': 'mine' });

  const result = await servletry(folder, ['port', ...args]);

  expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(['full', 'full/notes.txt', 'java', 'java/A.java']);
  expect(readFileSync(join(folder, 'full/notes.txt'), 'utf8')).toBe('mine');
});
