import type { Case } from '../parity/case';
import { differences } from '../parity/differences';
import { play } from '../parity/play';
import { overHttp } from '../parity/transport';
import { javaHost } from './host';

/** The cases with Tomcat's outcomes as the expected ones. A departure keeps its own. */
export async function recordInTomcat(cases: Case[]): Promise<Case[]> {
  const recorded = cases.map((testCase) => (testCase.departure ? testCase : { ...testCase, expected: undefined }));
  const tomcat = javaHost('Tomcat', recorded);
  try {
    for (const testCase of recorded) testCase.expected ??= await play(testCase, tomcat, overHttp);
  } finally {
    await tomcat.close();
  }
  return recorded;
}

/** The cases for which Jetty gives the expected outcome too, and the departures. */
export async function confirmInJetty(cases: Case[]): Promise<Case[]> {
  const confirmed: Case[] = [];
  const jetty = javaHost('Jetty', cases);
  try {
    for (const testCase of cases) {
      if (testCase.departure || differences(testCase, await play(testCase, jetty, overHttp)).length === 0) {
        confirmed.push(testCase);
      }
    }
  } finally {
    await jetty.close();
  }
  return confirmed;
}
