import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface SidebarGroup {
  text: string;
  items: { text: string; link: string }[];
}

const group = (text: string, pages: Record<string, string>): SidebarGroup => ({
  text,
  items: Object.entries(pages).map(([path, title]) => ({ text: title, link: `/${path}` })),
});

/** Every page that is written by hand, in reading order. */
export const manualSidebar = [
  group('Start', {
    'guide/getting-started': 'Getting started',
    'guide/coming-from-java': 'Coming from Java',
  }),
  group('Servlets', {
    'guide/servlets': 'Servlets',
    'guide/request': 'The request',
    'guide/response': 'The response',
    'guide/dispatching': 'Forward and include',
    'guide/errors': 'Errors',
    'guide/sessions': 'Sessions',
    'guide/security': 'Security',
    'guide/uploads': 'Uploads',
    'guide/async': 'Asynchronous requests',
    'guide/websocket': 'WebSocket',
    'guide/recipes': 'Recipes',
  }),
  group('Filters and listeners', {
    'guide/filters': 'Filters',
    'guide/stock-filters': 'Stock filters',
    'guide/response-filters': 'Response filters',
    'guide/listeners': 'Listeners',
  }),
  group('Pages and files', {
    'guide/jsp': 'JSP pages',
    'guide/scriptlets': 'Scriptlets',
    'guide/views': 'Eta views',
    'guide/static-files': 'Static files',
  }),
  group('Configuration', {
    'guide/life-cycle': 'Life cycle',
    'guide/web-xml': 'web.xml',
    'guide/injection': 'Injection',
    'guide/beans': 'Beans and settings',
  }),
  group('Data', {
    'guide/data': 'Databases',
    'guide/data-jdbc': 'Plain JDBC',
  }),
  group('Controllers', {
    'guide/controllers': 'Spring MVC style',
    'guide/controllers-parameters': 'Parameters',
    'guide/controllers-responses': 'Responses',
    'guide/controllers-views': 'Views and forms',
    'guide/controllers-classes': 'Classes, JSON and XML',
    'guide/validation': 'Validation',
    'guide/messages': 'Messages and locales',
    'guide/jax-rs': 'JAX-RS style',
    'guide/openapi': 'OpenAPI',
  }),
  group('Test and run', {
    'guide/testing': 'Testing',
    'guide/cli': 'The servletry command',
    'guide/deployment': 'Deployment',
    'guide/redis': 'Sessions in Redis',
    'guide/telemetry': 'Tracing and metrics',
  }),
  group('Reference', {
    'reference/options': 'Options',
    'reference/limits': 'Limits',
    'reference/error-codes': 'Start-up error codes',
    'reference/compilers': 'Compiler settings',
    'reference/routes-json': 'Routes as JSON',
    'reference/differences': 'Differences from Java',
    'reference/not-provided': 'Not provided',
  }),
  group('The project', {
    performance: 'Performance',
    'project/soak': 'Soak tests',
    'project/session-format': 'Stored session format',
    architecture: 'Architecture',
  }),
];

interface ApiEntry {
  title: string;
  path?: string;
  children?: ApiEntry[];
}

const linkTo = ({ path }: ApiEntry): string | undefined => path && `/api/${path.replace(/(\bindex)?\.md$/, '')}`;

function apiItem(entry: ApiEntry): object {
  return {
    text: entry.title,
    link: linkTo(entry),
    collapsed: entry.children && true,
    items: entry.children?.map(apiItem),
  };
}

/** From what scripts/build-api.mjs has written: all entry points, and the exports of the one that is being read. */
export function apiSidebars(configFolder: string): Record<string, object[]> {
  const modules = JSON.parse(readFileSync(join(configFolder, '../api/navigation.json'), 'utf8')) as ApiEntry[];
  const entryPoints = {
    text: 'Entry points',
    items: modules.map((module) => ({ text: module.title, link: linkTo(module) })),
  };
  return Object.fromEntries([
    ['/api/', [entryPoints]],
    ...modules.map((module) => [linkTo(module), [entryPoints, ...(module.children ?? []).map(apiItem)]]),
  ]);
}
