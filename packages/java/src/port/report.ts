import type { Finding } from './findings';

export interface Summary {
  /** The Java files, but for tests. */
  readonly files: number;
  readonly lines: number;
  /** Those of them that have no finding. */
  readonly cleanFiles: number;
  readonly tests: number;
  readonly usesDatabase: boolean;
}

const SECTIONS: readonly (readonly [Finding['kind'], string, string])[] = [
  [
    'guard',
    'Guards that are missing',
    'The application does not start until each has something in its place. Then take its line out of `src/guards.ts`.',
  ],
  [
    'untranslated',
    'Not translated',
    'The Java is kept in a comment that starts with `PORTING:`, and the code throws if it is reached.',
  ],
  ['check', 'To check', 'These run, but may not do what they did.'],
];

/** Code and file names stay text in Markdown. */
const asText = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*_<>[\]|&]/g, '\\$&');

function section(findings: readonly Finding[], [kind, title, lead]: (typeof SECTIONS)[number]): string {
  const own = findings
    .filter((finding) => finding.kind === kind)
    .sort((a, b) => (a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1));
  const entries = own.map(
    ({ file, line, message, advice }) =>
      `- \`${file.replaceAll('`', "'")}${line ? `:${line}` : ''}\`: ${asText(message)}\n  - ${asText(advice)}`,
  );
  return own.length === 0 ? '' : `## ${title}\n\n${lead}\n\n${[...new Set(entries)].join('\n')}\n\n`;
}

/** The text of `PORTING.md`. Its places are in the Java project. */
export function writeReport(findings: readonly Finding[], { files, cleanFiles, tests, usesDatabase }: Summary): string {
  const database = `## The database

\`DATABASE_URL\`, in the environment or in \`.env\`, replaces every address that the Java application had. It may be
\`mysql://user:password@host/name\`, \`postgres://…\`, \`sqlite:file.db\` or a JDBC URL. If the database has no table,
\`resources/schema.sql\` and \`resources/data.sql\` fill it. SQLite takes the place of an H2 or HSQLDB that was in memory.

`;
  return `# What is left of the port

${cleanFiles} of ${files} Java files were translated with nothing to do. Each place below is in the Java project. Its TypeScript is
under \`src\`, in the folder of its package.${tests > 0 ? ` The ${tests} files of tests were not translated.` : ''}

\`npm run build\` does not check types, so that the application runs at once. \`npm run typecheck\` does. When that passes,
take \`noCheck\` out of \`tsconfig.build.json\`.

${SECTIONS.map((one) => section(findings, one)).join('')}${usesDatabase ? database : ''}## Turn escaping on

As in Java, \`\${…}\` and \`<%= … %>\` print text as it is, so a user's text can put a script into a page. To escape it, take
\`jsp: { escape: false }\` out of \`src/options.ts\`. Where a page must print HTML, use \`<c:out value="\${…}" escapeXml="false"/>\`.
"To check" has the places that the porter could see. HTML that comes from a database is not among them.
`;
}
