import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { bootstrap } from 'servletry';
import { caseFiles, readCases } from '../parity/case-file';
import { differences } from '../parity/differences';
import { play } from '../parity/play';
import { overHttp } from '../parity/transport';
import { servletryHost } from '../servletry/host';
import { command } from './command';

command(async () => {
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string', default: '' } },
    allowPositionals: true,
  });
  const host = servletryHost(bootstrap);
  const total = { passed: 0, failed: 0 };
  for (const file of positionals.length > 0 ? positionals : caseFiles()) {
    for (const testCase of readCases(file).filter(({ name }) => name.includes(values.only))) {
      const problems = await play(testCase, host, overHttp).then(
        (outcome) => differences(testCase, outcome),
        (error: Error) => [error.stack],
      );
      total[problems.length > 0 ? 'failed' : 'passed']++;
      if (problems.length > 0) console.log(`FAIL ${basename(file)}: ${testCase.name}\n  ${problems.join('\n  ')}`);
    }
  }
  console.log(`parity: ${total.passed} passed, ${total.failed} failed`);
  if (total.failed > 0 || total.passed === 0) process.exitCode = 1;
});
