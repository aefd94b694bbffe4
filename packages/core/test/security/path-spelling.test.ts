import fc from 'fast-check';
import { GetMapping, RestController } from 'servletry/mvc';
import { folderWith, servlet } from '../support/serve';
import { as, serveBasic } from './support';

const PROTECTED = [
  '/admin',
  '/admin/',
  '/admin/a/b',
  '/exact',
  '/a/report.do',
  '/files/secret.txt',
  '/private/é.txt',
  '/private/',
  '/home/',
  '/home/index.html',
  '/shop/',
  '/shop/index.do',
  '/api/keys',
];

@RestController('/api')
class Keys {
  @GetMapping('/keys')
  list() {
    return 'SECRET';
  }
}

const percent = (text: string) => Buffer.from(text).toString('hex').replace(/../g, '%$&');

/** Mostly the plain choice, so that many spellings still reach their target. */
const seldom = (plain: string, ...odd: string[]) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(plain) }, { weight: 2, arbitrary: fc.constantFrom(...odd) });

function segmentSpelling(segment: string) {
  const escapedAt = (index: number) =>
    [...segment].map((char, at) => (at === index ? percent(char) : encodeURIComponent(char))).join('');
  const plain = encodeURIComponent(segment);
  return fc.tuple(
    seldom(
      '/',
      '//',
      '///',
      '/./',
      '/open/../',
      '/open/a/../../',
      '/open;x/../',
      '/.;x/',
      '/open/..;/',
      '/%2e/',
      '/open/%2e%2e/',
      '/;/',
      '%2f',
      '\\',
      '/%5c',
    ),
    seldom(
      plain,
      percent(segment),
      percent(segment).toUpperCase(),
      escapedAt(0),
      escapedAt(segment.lastIndexOf('.')),
      percent(percent(segment)),
      plain.toUpperCase(),
    ),
    seldom('', ';', ';a=b', ';a=b;c', ';jsessionid=1', ';.css', '%3b', '%20', '%00', '.'),
  );
}

const spellings = fc.constantFrom(...PROTECTED).chain((path) => {
  const segments = `/app${path}`.slice(1).split('/').map(segmentSpelling);
  return fc
    .tuple(
      seldom('', 'http://shop.example'),
      fc.tuple(...segments),
      seldom('', '/', '//', '/.', '/x/..', '?a=/open', '?.css', '#.css'),
    )
    .map((parts) => parts.flat(2).join(''))
    .filter((target) => /^(\/|http:\/\/shop\.example\/)/.test(target));
});

test.each([
  ['servlets and files', []],
  ['controllers too', [Keys]],
])('no spelling of a path gets round a constraint: %s', async (_, controllers) => {
  const secret = (urlPatterns: string[]) => servlet({ urlPatterns }, (_, resp) => resp.getWriter().print('SECRET'));
  const { request } = await serveBasic(
    {
      constraints: [
        {
          urlPatterns: [
            '/admin/*',
            '/exact',
            '*.do',
            '/files/secret.txt',
            '/private/*',
            '/home/index.html',
            '/api/keys',
          ],
          roles: 'admin',
        },
      ],
    },
    {
      contextPath: '/app',
      components: [secret(['/admin/*', '/exact', '*.do']), ...controllers],
      welcomeFiles: ['index.html', 'index.do'],
      webRoot: folderWith({
        'files/secret.txt': 'SECRET',
        'private/é.txt': 'SECRET',
        'private/index.html': 'SECRET',
        'home/index.html': 'SECRET',
        'shop/index.do': 'SECRET',
        'index.html': 'open',
        'files/index.html': 'open',
        'open/index.html': 'open',
      }),
    },
  );
  const reached = new Set<string>();
  await fc.assert(
    fc.asyncProperty(spellings, fc.constantFrom('GET', 'HEAD', 'POST'), async (path, method) => {
      const allowed = await request(path, { headers: as('ada') });
      const [anonymous, bob] = [await request(path, { method }), await request(path, { method, headers: as('bob') })];
      expect(anonymous.text + bob.text).not.toContain('SECRET');
      expect(allowed.status).toBeLessThan(500);
      if (allowed.text !== 'SECRET') return;
      reached.add(path);
      expect([anonymous.status, bob.status]).toEqual([401, 403]);
    }),
    { seed: 13, numRuns: 500, examples: PROTECTED.map((path): [string, 'GET'] => [encodeURI(`/app${path}`), 'GET']) },
  );
  // Otherwise the property would hold for a server that refuses everything.
  const served = PROTECTED.filter((path) => controllers.length > 0 || path !== '/api/keys');
  expect([...reached]).toEqual(expect.arrayContaining(served.map((path) => encodeURI(`/app${path}`))));
  expect(reached.size).toBeGreaterThan(50);
});
