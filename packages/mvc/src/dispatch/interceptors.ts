import type { Logger } from 'servletry';
import { andThen, attempt, describeValue, inTurn, type MaybePromise, type Problems } from 'servletry/internal/support';
import { twinOf } from '../routing/guarded-paths';
import type { PathPattern } from '../routing/path-pattern';
import { PathTrie } from '../routing/path-trie';
import { colonVariable } from '../routing/pattern-syntax';
import { compilePattern } from '../routing/route';
import type { ModelAndView } from '../view/model-and-view';
import type { InterceptorRegistration } from './configurer';
import { checkInterceptor } from './configurer-checks';
import type { HandlerInterceptor } from './handler';
import { HandlerCall, type Handling } from './handler-call';

export class MappedInterceptor implements InterceptorRegistration {
  rank = 0;
  private readonly patterns = {
    included: [] as { pattern: PathPattern }[],
    excluded: [] as { pattern: PathPattern }[],
  };
  private included: PathTrie<{ pattern: PathPattern }> | null = null;
  private excluded: PathTrie<{ pattern: PathPattern }> | null = null;

  constructor(
    readonly interceptor: HandlerInterceptor,
    private readonly problems: Problems,
  ) {
    checkInterceptor(interceptor, problems);
  }

  addPathPatterns(...patterns: string[]): this {
    this.included = this.extend(this.patterns.included, patterns);
    return this;
  }

  excludePathPatterns(...patterns: string[]): this {
    this.excluded = this.extend(this.patterns.excluded, patterns);
    return this;
  }

  order(order: number): this {
    this.rank = order;
    return this;
  }

  /** @param spellings The paths that reach one handler. If any is covered, all are. */
  appliesTo(spellings: readonly string[]): boolean {
    const { included, excluded } = this;
    if (excluded && excluded.find(spellings[0]!).length > 0) return false;
    return !included || spellings.some((path) => included.find(path).length > 0);
  }

  private extend(
    known: { pattern: PathPattern }[],
    texts: readonly string[],
  ): PathTrie<{ pattern: PathPattern }> | null {
    const owner = `the interceptor ${describeValue(this.interceptor.constructor)}`;
    for (const text of texts.flat()) {
      const pattern = compilePattern(text.startsWith('/') ? text : `/${text}`, 'spring', owner, this.problems);
      if (pattern) known.push({ pattern });
      const hint = colonVariable(text);
      if (!hint) continue;
      const message = `The path ${describeValue(text)} of ${owner} ${hint}.`;
      if (known === this.patterns.excluded) this.problems.warn(message);
      else this.problems.add('INVALID_PATH_PATTERN', message, 'The interceptor would not run for those paths.');
    }
    return known.length > 0 ? new PathTrie(known) : null;
  }
}

/** The interceptors of one request. */
export class InterceptorChain {
  private readonly applicable: readonly HandlerInterceptor[];
  /** Those whose `preHandle` has passed, last first. */
  private readonly entered: HandlerInterceptor[] = [];

  constructor(
    all: readonly MappedInterceptor[],
    private readonly handling: Handling,
    private readonly handler: object,
  ) {
    const { path } = handling;
    const hasTwin = handler instanceof HandlerCall && handler.route.pattern.ignoresFinalSlash && path !== '/';
    const spellings = hasTwin ? [path, twinOf(path)] : [path];
    this.applicable = all.filter((mapped) => mapped.appliesTo(spellings)).map(({ interceptor }) => interceptor);
  }

  preHandle(): MaybePromise<boolean> {
    const { request, response } = this.handling;
    return inTurn(this.applicable, (interceptor) =>
      andThen(interceptor.preHandle ? interceptor.preHandle(request, response, this.handler) : true, (verdict) => {
        if (typeof verdict !== 'boolean') {
          const name = describeValue(interceptor.constructor);
          throw new TypeError(`${name}.preHandle must return true or false, not ${describeValue(verdict)}`);
        }
        if (verdict) this.entered.unshift(interceptor);
        return verdict;
      }),
    );
  }

  postHandle(result: ModelAndView | null): MaybePromise<unknown> {
    const { request, response } = this.handling;
    return inTurn(this.entered, (interceptor) =>
      andThen(interceptor.postHandle?.(request, response, this.handler, result), () => {}),
    );
  }

  afterCompletion(error: unknown, logger: Logger): MaybePromise<unknown> {
    const { request, response } = this.handling;
    return inTurn(this.entered, (interceptor) =>
      attempt(
        () => andThen(interceptor.afterCompletion?.(request, response, this.handler, error), () => {}),
        (err) => logger.error({ err }, `${describeValue(interceptor.constructor)}.afterCompletion failed`),
      ),
    );
  }
}
