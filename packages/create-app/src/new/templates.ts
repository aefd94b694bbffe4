import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CommandError } from '../errors';

export const TEMPLATES = ['servlet', 'mvc', 'jsp'] as const;
export type AppTemplate = (typeof TEMPLATES)[number];

export const TEMPLATE_CHOICES = `${TEMPLATES.slice(0, -1).join(', ')} or ${TEMPLATES.at(-1)}`;

/** The folders that make up each template. A file replaces that of an earlier folder. */
const LAYERS: Record<AppTemplate, readonly string[]> = {
  servlet: ['common', 'eta', 'servlet'],
  mvc: ['common', 'eta', 'mvc'],
  jsp: ['common', 'jsp'],
};

const TEMPLATES_FOLDER = resolve(__dirname, '../../templates');

/** npm drops a .gitignore from a tarball, and a nested package.json or ESLint config would mislead the tools. */
const RENAMED = new Map([
  ['_gitignore', '.gitignore'],
  ['_dockerignore', '.dockerignore'],
  ['_env.example', '.env.example'],
  ['_eslint.config.mjs', 'eslint.config.mjs'],
  ['_package.json', 'package.json'],
]);

/** What the templates say in place of the application's own values. */
const PLACEHOLDERS = /my-app|servletry-VERSION\.tgz/g;

export function checkTemplate(given: string): AppTemplate {
  const template = TEMPLATES.find((name) => name === given);
  if (template) return template;
  throw new CommandError(`There is no template ${JSON.stringify(given)}. Choose ${TEMPLATE_CHOICES}.`);
}

export interface TemplateValues {
  name: string;
  tarball: string;
}

/** The files of a new application, by relative path. */
export function renderTemplate(template: AppTemplate, values: TemplateValues): Map<string, string> {
  return renderLayers(LAYERS[template], values);
}

export function renderLayers(layers: readonly string[], values: TemplateValues): Map<string, string> {
  const files = new Map<string, string>();
  for (const layer of layers) {
    const folder = join(TEMPLATES_FOLDER, layer);
    for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (!statSync(join(folder, path)).isFile()) continue;
      const text = readFileSync(join(folder, path), 'utf8');
      const filled = text.replace(PLACEHOLDERS, (found) => (found === 'my-app' ? values.name : values.tarball));
      files.set(RENAMED.get(path) ?? path, filled);
    }
  }
  return files;
}
