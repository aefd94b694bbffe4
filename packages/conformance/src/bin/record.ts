import { parseArgs } from 'node:util';
import { confirmInJetty, recordInTomcat } from '../java/record';
import { readCases, writeCases } from '../parity/case-file';
import { command } from './command';

command(async () => {
  const { values, positionals } = parseArgs({ options: { jetty: { type: 'boolean' } }, allowPositionals: true });
  if (positionals.length === 0) throw new Error('Usage: record [--jetty] CASES.json...');
  for (const file of positionals) {
    const recorded = await recordInTomcat(readCases(file));
    const kept = values.jetty ? await confirmInJetty(recorded) : recorded;
    writeCases(file, kept);
    const dropped = values.jetty ? `; dropped ${recorded.length - kept.length} on which Jetty disagrees` : '';
    console.log(`${file}: ${kept.length} cases${dropped}`);
  }
});
