import { basename } from 'node:path';
import type { Case, Outcome } from '../../src/parity/case';
import { caseFiles, readCases } from '../../src/parity/case-file';
import { play, type Host } from '../../src/parity/play';
import type { Transport } from '../../src/parity/transport';

export { requestsOf, type Case, type Outcome } from '../../src/parity/case';
export { overHttp, type Outgoing, type Reply, type Transport } from '../../src/parity/transport';
export { servletryHost } from '../../src/servletry/host';

export interface ParitySuite<Target> {
  host: Host<Target>;
  transport: Transport<Target>;
  /** Which cases to play. `topic` is the name of the case's file, such as `sessions`. Default: all. */
  filter?: (testCase: Case, topic: string) => boolean;
  /** Applied to the expected and the actual outcome alike, to leave out what a transport cannot show. */
  comparable?: (outcome: Outcome, testCase: Case) => unknown;
}

/** Declares one test for each case. */
export function describeParity<Target>(suite: ParitySuite<Target>) {
  const { host, transport, filter = () => true, comparable = (outcome: Outcome) => outcome } = suite;
  for (const file of caseFiles()) {
    const topic = basename(file, '.json');
    describe(topic, () => {
      for (const testCase of readCases(file).filter((candidate) => filter(candidate, topic))) {
        test(testCase.name, async () => {
          const outcome = await play(testCase, host, transport);
          expect(comparable(outcome, testCase)).toEqual(comparable(testCase.expected!, testCase));
        });
      }
    });
  }
}
