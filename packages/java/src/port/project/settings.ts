import { decodeProperties } from 'servletry/internal/beans';
import type { Copies } from './copies';
import type { Layout } from './layout';
import type { Xml } from './xml';

/** The properties of a project, for the few values that the porter itself must know. */
export class Settings {
  /** By their paths in the project. `application.properties` comes first. */
  readonly files = new Map<string, Map<string, string>>();
  /** What Maven puts into the files as it builds. */
  private readonly fromBuild = new Map<string, string>();

  constructor(
    layout: Layout,
    private readonly copies: Copies,
    pom: Xml | undefined,
  ) {
    const rank = (path: string): number =>
      path.endsWith('/application.properties') ? 0 : /application-/.test(path) ? 2 : 1;
    for (const path of [...copies.keys()]
      .filter((one) => one.endsWith('.properties'))
      .sort((a, b) => rank(a) - rank(b))) {
      try {
        this.files.set(copies.get(path)!, decodeProperties(layout.read(copies.get(path)!), path));
      } catch {
        // The application reports it, with its line, if it reads the file.
      }
    }
    const profiles =
      pom
        ?.first('profiles')
        ?.all('profile')
        .filter((one) => one.first('activation')?.first('activeByDefault')?.text === 'true') ?? [];
    for (const { name, text } of [pom, ...profiles].flatMap((one) => one?.first('properties')?.children ?? []))
      this.fromBuild.set(name, text);
  }

  get(key: string): string | undefined {
    const value = this.raw(key);
    return value === undefined ? undefined : this.resolve(value);
  }

  /** Fills in each `${key}` that has a value. */
  resolve(text: string, depth = 0): string {
    return text.replace(/\$\{([^{}:]+)(?::([^{}]*))?\}/g, (whole, key: string, fallback?: string) => {
      const value = this.raw(key) ?? fallback;
      return value === undefined || depth > 10 ? whole : this.resolve(value, depth + 1);
    });
  }

  /** The values of the build that a file asks for under their own keys, as in `url=${url}`. */
  filtered(): Map<string, string> {
    const texts = [...this.files.values()].flatMap((values) => [...values.values()]).join('\n');
    return new Map([...this.fromBuild].filter(([key]) => texts.includes(`\${${key}}`)));
  }

  /** The name on the class path of a location such as `classpath:db.properties`, if the file is there. */
  classPathName(location: string): string | undefined {
    const name = location.replace(/^classpath\*?:\/?/, '').replace(/^\/?WEB-INF\/classes\//, '');
    const inWeb = this.copies.get(`web/${name.replace(/^\//, '')}`);
    if (inWeb && !this.copies.has(`resources/${name.replace(/^.*\//, '')}`)) {
      this.copies.set(`resources/${name.replace(/^.*\//, '')}`, inWeb);
      return name.replace(/^.*\//, '');
    }
    return this.copies.has(`resources/${name}`) || this.copies.has(`web/WEB-INF/classes/${name}`) ? name : undefined;
  }

  private raw(key: string): string | undefined {
    const values = [...this.files.values()].map((file) => file.get(key));
    return values.find((value) => value !== undefined && value !== `\${${key}}`) ?? this.fromBuild.get(key);
  }
}
