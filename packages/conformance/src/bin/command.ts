/** Runs a script in the folder where npm was called, so that relative paths mean what the caller expects. */
export function command(main: () => void | Promise<void>): void {
  process.chdir(process.env.INIT_CWD ?? '.');
  Promise.resolve()
    .then(main)
    .catch((error: Error) => {
      console.error(error.message);
      process.exitCode = 1;
    });
}
