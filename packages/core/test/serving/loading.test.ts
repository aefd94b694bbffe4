import { send } from '../support/serve';
import { launch } from './support/program';

const PROGRAM = `
servlet('/loaded', (req, resp) => resp.getWriter().print(Object.keys(require.cache).join('\\n')));
bootstrap({ development: false });`;

const OPTIONAL = [
  /packages.(?!core)\w+.dist/,
  /security.(form-login|bearer|identity|handler-guard)/,
  /session.(external|memory.persistence|format.(en|de)code)/,
  /protocol-switch|body-source|heap-account|scope.steps|request-session|memory-session\.js|file-tags/,
  /async-cycle|dispatched-request|file-response|range-parser|jsp-servlet|webxml|luxon|bundles/,
];

test('a servlet starts and answers without the code of features that it does not use', async () => {
  const loaded = (await send(await launch(PROGRAM).port(), '/loaded')).text.split('\n');

  expect(loaded).toContainEqual(expect.stringContaining('http-servlet'));
  expect(loaded.filter((file) => OPTIONAL.some((pattern) => pattern.test(file)))).toEqual([]);
});
