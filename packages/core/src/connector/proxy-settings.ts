import { describeValue, messageOf } from '../support/describe';
import { aBoolean, aName, anInteger, check, either, oneOrMore, toList } from '../support/option-checks';
import type { Problems } from '../support/problems';

/** Whether to believe what a peer forwards. `hop` is 0 for the peer of the socket; `address` is empty if unknown. */
export type ProxyTrust = (address: string, hop: number) => boolean;

const ADDRESSES = 'addresses, subnets such as "10.0.0.0/8", or the names "loopback", "linklocal" and "uniquelocal"';

export const aTrustProxy = check(
  `true or false, a number of proxies, or their ${ADDRESSES}`,
  either(aBoolean, anInteger(0), oneOrMore(aName)).accepts,
);

export function resolveTrustProxy(
  option: boolean | number | string | readonly string[] | undefined,
  problems: Problems,
): ProxyTrust | null {
  if (!option) return null;
  if (option === true) return () => true;
  if (typeof option === 'number') return (_address, hop) => hop < option;
  const ranges = toList(option).flatMap((list) => list.split(',').map((range) => range.trim()));
  try {
    // proxy-addr would read a count from the environment, "1", as the address 0.0.0.1.
    if (ranges.some((range) => /^\d+$/.test(range))) throw new Error('a number of proxies must not be a string');
    return (require('proxy-addr') as typeof import('proxy-addr')).compile(ranges);
  } catch (error) {
    const message = `The option "trustProxy" is ${describeValue(option)}: ${messageOf(error)}.`;
    problems.add('INVALID_OPTION', message, `Give it ${aTrustProxy.expected}.`);
    return null;
  }
}
