import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runWrk } from './wrk';

/** The mean pause between a connection's requests. It is far longer than an answer takes, so it sets the rate. */
const PAUSE_MS = 10;
const SCRIPT = `function delay() return math.random(${PAUSE_MS / 2}, ${PAUSE_MS * 1.5}) end
function done(summary, latency)
  print("percentiles " .. latency:percentile(50) .. " " .. latency:percentile(99))
end
`;

/** The median and the 99th percentile of latency in milliseconds, at about `rate` requests a second. */
export async function pacedLatency(url: string, rate: number, seconds: number, folder: string): Promise<number[]> {
  const script = join(folder, 'paced.lua');
  writeFileSync(script, SCRIPT);
  const report = await runWrk({ url, script, connections: Math.round((rate * PAUSE_MS) / 1000) }, seconds);
  return /percentiles (\d+) (\d+)/
    .exec(report)!
    .slice(1)
    .map((microseconds) => Number(microseconds) / 1000);
}
