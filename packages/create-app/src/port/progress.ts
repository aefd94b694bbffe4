/** Shows how far each step is. At a terminal it counts in place, and elsewhere it prints a line for each step. */
export function showProgress(step: string, done: number, total: number): void {
  const line = `${step} ${done} of ${total} files`;
  if (process.stdout.isTTY) process.stdout.write(`\r${line}${done === total ? '\n' : ''}`);
  else if (done === total || done % 500 === 0) console.log(line);
}
