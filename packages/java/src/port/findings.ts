/** One entry of `PORTING.md`. */
export interface Finding {
  /** A `guard` stops the start, `untranslated` code throws if it is reached, and a `check` needs a person's eye. */
  readonly kind: 'guard' | 'untranslated' | 'check';
  /** In the Java project. */
  readonly file: string;
  readonly line?: number;
  readonly message: string;
  readonly advice: string;
}

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /RequestContextHolder|LocaleContextHolder/,
    'One thread serves all requests. Pass the value on, or keep it in a request attribute.',
  ],
  [
    /Thread|java\.util\.concurrent|Timer|Scheduled|Async\b/,
    'Node has one thread. Use an async function, or setInterval from a listener.',
  ],
  [/reflect|java\.beans|\bClass\b|\bforName\b/, 'Call the code directly, or keep the classes in a Map.'],
  [/springframework\.security|shiro/, 'Use Servletry\'s option "security", a realm and @RolesAllowed.'],
  [/\bmail\b/i, 'Send mail with a package such as nodemailer.'],
  [/java\.awt|imageio|zxing/i, 'Draw with a package such as sharp or qrcode.'],
  [/fileupload/i, 'Give the servlet @MultipartConfig, and read the file with getPart.'],
  [/json/i, 'Use JSON.parse and JSON.stringify.'],
  [/ibatis|mybatis/, 'Write the statements with JdbcTemplate from "servletry/data".'],
  [
    /hibernate|persistence|springframework\.data/,
    "Write it with TypeORM. EntitySession's getManager() gives its EntityManager.",
  ],
  [/ApplicationContext/, 'Inject the bean with @Autowired.'],
  [/aspectj|Aspect/, 'Use a filter, an interceptor, or a decorator of your own.'],
  [/Cache(able|Evict|Put)/, 'The method runs each time. If that is too slow, keep its results in a Map.'],
  [/Blob|Clob/, 'Use getBytes and setBytes, or getString.'],
  [/CallableStatement|prepareCall/, "Use prepareStatement('call name(?)')."],
];

/** @param subject The message, with the qualified names that it is about. */
export function adviceOn(subject: string): string {
  return (
    ADVICE.find(([pattern]) => pattern.test(subject))?.[1] ??
    'Write this part in TypeScript, with an npm package if it needs one.'
  );
}
