import { NestedException } from '../jdbc/nested-exception';

/** A call whose `propagation` or `isolation` does not fit the transaction around it. */
export class IllegalTransactionStateException extends NestedException {
  override name = 'IllegalTransactionStateException';
}

/** A call ended normally, but its transaction was rolled back, because a call that had joined it failed. */
export class UnexpectedRollbackException extends NestedException {
  override name = 'UnexpectedRollbackException';
}
