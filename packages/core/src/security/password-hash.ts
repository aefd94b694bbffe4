import type * as Crypto from 'node:crypto';
import { IllegalArgumentException } from '../errors/exceptions';

/** The cost of a password hash. It is stored in the hash, so it can be raised for new passwords at any time. */
export interface ScryptOptions {
  /** Memory and time: a power of two. Default 32,768, which takes 32 MiB. */
  cost?: number;
  /** Default 8. */
  blockSize?: number;
  /** Time alone. Default 3. */
  parallelization?: number;
}

export interface PasswordHash extends Required<ScryptOptions> {
  salt: Buffer;
  key: Buffer;
}

export const DEFAULT_COST: Required<ScryptOptions> = { cost: 2 ** 15, blockSize: 8, parallelization: 3 };

const PHC_STRING = /^\$scrypt\$ln=(\d{1,2}),r=(\d{1,3}),p=(\d{1,2})\$([A-Za-z\d+/]{11,})\$([A-Za-z\d+/]{22,})$/;
const MAX_MEMORY = 2 ** 30;

const crypto = (): typeof Crypto => require('node:crypto') as typeof Crypto;

/** Hashes a password with a new salt, for `ScryptRealm`. The result looks like `$scrypt$ln=15,r=8,p=3$salt$key`. */
export async function hashPassword(password: string, options: ScryptOptions = {}): Promise<string> {
  if (typeof password !== 'string') throw new IllegalArgumentException('The password to hash must be a string');
  const { cost = DEFAULT_COST.cost, blockSize = DEFAULT_COST.blockSize } = options;
  const { parallelization = DEFAULT_COST.parallelization } = options;
  const blank = { cost, blockSize, parallelization, salt: crypto().randomBytes(16), key: Buffer.alloc(32) };
  if (!parseHash(formatHash(blank))) {
    throw new IllegalArgumentException(
      'scrypt needs a cost that is a power of two, a blockSize from 1 to 999 and a parallelization from 1 to 99, ' +
        'and 128 * cost * blockSize may be 1 GiB at most',
    );
  }
  return formatHash({ ...blank, key: await deriveKey(password, blank) });
}

/** `null` if the text is not in the form that `hashPassword` writes. */
export function parseHash(text: unknown): PasswordHash | null {
  const [, ln, r, p, salt, key] = (typeof text === 'string' && PHC_STRING.exec(text)) || [];
  if (salt === undefined || key === undefined) return null;
  const [cost, blockSize, parallelization] = [2 ** Number(ln), Number(r), Number(p)];
  if (cost < 2 || blockSize < 1 || parallelization < 1 || 128 * cost * blockSize > MAX_MEMORY) return null;
  return { cost, blockSize, parallelization, salt: Buffer.from(salt, 'base64'), key: Buffer.from(key, 'base64') };
}

export async function matchesHash(password: string, hash: PasswordHash): Promise<boolean> {
  return crypto().timingSafeEqual(await deriveKey(password, hash), hash.key);
}

function formatHash({ cost, blockSize, parallelization, salt, key }: PasswordHash): string {
  const base64 = (bytes: Buffer): string => bytes.toString('base64').replace(/=+$/, '');
  return `$scrypt$ln=${Math.log2(cost)},r=${blockSize},p=${parallelization}$${base64(salt)}$${base64(key)}`;
}

function deriveKey(password: string, { salt, key, ...cost }: PasswordHash): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose an accented letter.
    crypto().scrypt(
      password.normalize('NFC'),
      salt,
      key.length,
      { ...cost, maxmem: 2 * MAX_MEMORY },
      (error, derived) => (error ? reject(error) : resolve(derived)),
    );
  });
}
