import { bootstrap } from 'servletry';
import { selfSigned } from '../../core/test/serving/support/certificate';
import { overHttp2 } from './support/over-http2';
import { describeParity, requestsOf, servletryHost, type Case, type Outcome } from './support/parity';

/** What belongs to HTTP/1.1 or to plain HTTP, and so is not compared: the reason, the text, and what stands for it. */
const NOT_COMPARED: [string, RegExp, string][] = [
  ['the protocol has another name, and is secure', /HTTP\/(1\.1 http false|2\.0 https true)/g, '<protocol>'],
  ['the default port is that of HTTPS', /shop\.example (80 http|443 https):/g, 'shop.example <port> http:'],
  ["a request's URL has the scheme https", /https:\/\/(shop\.example|\[::1\])/g, 'http://$1'],
  ['HTTP/2 has no Connection header', /\[connection, /g, '['],
  ['the session cookie is Secure', /(JSESSIONID=<\d+>[^"\\]*); secure/g, '$1'],
];

function comparable(outcome: Outcome, testCase: Case): Outcome {
  const targets = requestsOf(testCase).map(({ line }) => line.split(' ')[1]!);
  // HTTP/2 itself resets a stream whose path does not start with a slash, where Tomcat answers 400.
  const answers = outcome.answers.filter(
    (answer, index) => targets[index]!.startsWith('/') || !(answer.status === 400 || answer.failure),
  );
  const text = JSON.stringify({ ...outcome, answers });
  return JSON.parse(NOT_COMPARED.reduce((rest, [, pattern, standIn]) => rest.replace(pattern, standIn), text));
}

const tls = selfSigned();

describeParity({
  host: servletryHost(bootstrap, { options: { tls, http2: true } }),
  transport: overHttp2(tls.cert),
  comparable,
});
