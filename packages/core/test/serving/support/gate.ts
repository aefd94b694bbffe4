import { servlet, until } from '../../support/serve';

/** A servlet at `/wait` that answers "done" when the test lets it. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  const signals: AbortSignal[] = [];
  const type = servlet('/wait', async (req, resp) => {
    signals.push(req.signal);
    await Promise.race([opened, new Promise((resolve) => req.signal.addEventListener('abort', resolve))]);
    resp.getWriter().print('done');
  });
  return { type, open, signals, reached: (count = 1) => until(() => signals.length >= count) };
}
