import { join } from 'node:path';
import { parseArguments } from '../arguments';
import { UsageError } from '../errors';
import { nextSteps } from './next-steps';
import { packServletry } from './pack';
import { Questions } from './questions';
import { checkTarget, type Target } from './target';
import { checkTemplate, renderTemplate, TEMPLATE_CHOICES, type AppTemplate } from './templates';
import { writeFiles } from './write-files';

const DEFAULT_TEMPLATE: AppTemplate = 'servlet';

interface Choices {
  target: Target;
  template: AppTemplate;
}

/** `servletry new` */
export async function newCommand(args: string[]): Promise<void> {
  const { folder, values } = parseArguments(args, { template: { type: 'string' } });
  const { target, template } = await complete({
    template: values.template === undefined ? undefined : checkTemplate(values.template),
    target: folder === undefined ? undefined : checkTarget(folder),
  });

  const tarball = packServletry();
  const files = new Map<string, string | Buffer>(
    renderTemplate(template, { name: target.name, tarball: tarball.fileName }),
  );
  files.set(join('vendor', tarball.fileName), tarball.bytes);
  writeFiles(target.folder, files);

  console.log(`Made ${target.name} from the ${template} template, in ${target.folder}\n\nTo run it:\n`);
  for (const step of nextSteps(target.folder, 'npm run dev')) console.log(`  ${step}`);
  console.log('\nThen open http://127.0.0.1:8080');
}

async function complete({ target, template }: Partial<Choices>): Promise<Choices> {
  if (target && template) return { target, template };
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    if (!target) throw new UsageError('Name a folder for the application, as in "servletry new my-app".');
    return { target, template: DEFAULT_TEMPLATE };
  }
  const questions = new Questions();
  try {
    target ??= await questions.ask('Folder', 'my-app', checkTarget);
    template ??= await questions.ask(`Template (${TEMPLATE_CHOICES})`, DEFAULT_TEMPLATE, checkTemplate);
    return { target, template };
  } finally {
    questions.close();
  }
}
