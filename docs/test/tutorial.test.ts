import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { port, PORT_TIMEOUT_MS } from '../../packages/java/test/support/port';
import { codeBlocks, DOCS } from './support/pages';

const SERVLET = 'src/notes/NotesServlet.ts';

test(
  'the application of the tutorial ports, and keeps its notes over a restart',
  async () => {
    const app = await port(join(DOCS, 'samples/tutorial/notes-java'));
    const mark = codeBlocks('guide/tutorial.md')
      .find(({ code }) => code.includes('PORTING:'))!
      .code.trim()
      .replace(/\n/g, '\n    ');
    expect(app.listed()).toHaveLength(1);
    expect(app.read(SERVLET)).toContain(mark);

    writeFileSync(join(app.folder, SERVLET), app.read(SERVLET).replace(mark, "this.log('Saved a note');"));
    await app.build();
    let page = '';
    for (const body of ['Tea', 'Milk']) {
      const { program, url, isUp } = await app.start({ NODE_ENV: 'production', DATABASE_URL: 'sqlite:notes.db' });
      await isUp();
      page = await (await fetch(`${url}/notes`, { method: 'POST', body: new URLSearchParams({ body }) })).text();
      await program.stop();
    }

    expect(page).toContain('<p>Tea</p><p>Milk</p>');
  },
  PORT_TIMEOUT_MS,
);
