/** Where a database is, and how to log in. */
export interface DatabaseAddress {
  url?: string;
  username?: string;
  password?: string;
}

/** These run inside the Java process. SQLite takes their place. */
const IN_MEMORY = /^jdbc:(h2:mem|hsqldb:mem|derby:memory):/i;
const HAS_LOGIN = /^[^?]*\/\/[^/]*@|[?&]user=/;

/** `DATABASE_URL` replaces the address of the Java application, and its login too if it has one. */
export function chosenAddress({ url, username, password }: DatabaseAddress): DatabaseAddress {
  const given = process.env.DATABASE_URL;
  if (given) return HAS_LOGIN.test(given) ? { url: given } : { url: given, username, password };
  return IN_MEMORY.test(url ?? '') ? { url: 'sqlite::memory:' } : { url, username, password };
}
