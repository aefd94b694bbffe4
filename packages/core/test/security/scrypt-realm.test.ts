import crypto from 'node:crypto';
import { hashPassword, IllegalArgumentException, ScryptRealm } from 'servletry';
import { basic, serveBasic } from './support';

const CHEAP = { cost: 16, parallelization: 1 };
const userWith = async (password: string, name = 'ada') => ({
  name,
  roles: ['admin'],
  passwordHash: await hashPassword(password, CHEAP),
});

afterEach(() => jest.restoreAllMocks());

test('a hash has its cost and a new salt', async () => {
  expect(await hashPassword('pw')).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$[\w+/]{22}\$[\w+/]{43}$/);
  expect(await hashPassword('pw', CHEAP)).not.toBe(await hashPassword('pw', CHEAP));
});

test('it reads a hash that it did not write', async () => {
  const salt = Buffer.from('SodiumChloride');
  const parts = [salt, crypto.scryptSync('pleaseletmein', salt, 64, { N: 1024, r: 4, p: 2 })];
  const passwordHash = `$scrypt$ln=10,r=4,p=2$${parts.map((part) => part.toString('base64').replaceAll('=', '')).join('$')}`;
  const realm = new ScryptRealm([{ name: 'ada', roles: [], passwordHash }]);
  expect(await realm.authenticate('ada', 'pleaseletmein')).toEqual({ name: 'ada', roles: [] });
});

test('it logs users in, however their accents are composed', async () => {
  const realm = new ScryptRealm([await userWith('crème', 'zoë'), await userWith('other')]);
  const { request } = await serveBasic({ realm, constraints: [{ urlPatterns: '/*', roles: 'admin' }] });
  const attempts = [
    'zoë:crème',
    'zoë:crème'.normalize('NFD'),
    'zoë:creme',
    'zoë:other',
    'zoë:',
    'nobody:other',
    '__proto__:',
  ];
  const answers = await Promise.all(attempts.map((attempt) => request('/', { headers: basic(attempt) })));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 401, 401, 401, 401, 401]);
});

test('an unknown name costs the same work as a known one, and is compared in constant time too', async () => {
  const ada = await userWith('pw');
  const realm = new ScryptRealm(async (name) => (name === 'ada' ? ada : undefined));
  const [scrypt, compare] = [jest.spyOn(crypto, 'scrypt'), jest.spyOn(crypto, 'timingSafeEqual')];
  expect(await realm.authenticate('ada', 'pw')).toEqual({ name: 'ada', roles: ['admin'] });
  expect(await realm.authenticate('nobody', 'pw')).toBeNull();
  expect(scrypt.mock.calls[1]!.slice(2, 4)).toEqual(scrypt.mock.calls[0]!.slice(2, 4));
  expect(compare).toHaveBeenCalledTimes(2);
});

test('mistakes are named, and a password in place of a hash is not shown', async () => {
  const ada = await userWith('pw');
  expect(() => new ScryptRealm([{ ...ada, passwordHash: 'hunter2' }])).toThrow(
    /^The passwordHash of "ada" is not from hashPassword\(\)$/,
  );
  expect(() => new ScryptRealm([ada, ada])).toThrow('listed twice');
  expect(() => new ScryptRealm([{ ...ada, roles: undefined as any }])).toThrow('an array of roles');
  for (const options of [{ cost: 1000 }, { cost: 2 ** 30 }, { blockSize: 0 }, { parallelization: 1.5 }]) {
    await expect(hashPassword('pw', options)).rejects.toThrow(IllegalArgumentException);
  }
});
