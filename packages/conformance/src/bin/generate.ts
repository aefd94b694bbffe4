import { parseArgs } from 'node:util';
import { generateCases } from '../generate/generate';
import { writeCases } from '../parity/case-file';
import { command } from './command';

command(() => {
  const { values, positionals } = parseArgs({
    options: { seed: { type: 'string' }, count: { type: 'string', default: '300' } },
    allowPositionals: true,
  });
  const [file, ...surplus] = positionals;
  const { seed = '', count } = values;
  if (file === undefined || surplus.length > 0 || !/^\d+$/.test(seed) || !/^\d+$/.test(count)) {
    throw new Error('Usage: generate --seed NUMBER [--count NUMBER] CASES.json');
  }
  writeCases(file, generateCases(Number(seed), Number(count)));
  console.log(`${file}: ${count} cases`);
});
