import { join } from 'node:path';
import { run } from '../../conformance/test/support/run';

const CHECKOUT = join(__dirname, '../../..');

test("the guide's first example passes under node:test, and the process then ends by itself", async () => {
  const args = ['--import', 'tsx', '--test', '--test-reporter=tap', 'docs/samples/testing/first.ts'];
  const output = await run(CHECKOUT, process.execPath, args, { TSX_TSCONFIG_PATH: 'docs/tsconfig.json' });
  expect(output).toMatch(/^ok 1 - shows a price$/m);
  expect(output).toMatch(/^# fail 0$/m);
}, 120_000);
