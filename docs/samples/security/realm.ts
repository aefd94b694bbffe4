import { hashPassword, ScryptRealm, type ScryptUser } from 'servletry';

declare const users: {
  findByName(name: string): Promise<ScryptUser | null>;
  insert(user: ScryptUser): Promise<void>;
};

// #region database
export const realm = new ScryptRealm((name) => users.findByName(name));

export async function signUp(name: string, password: string): Promise<void> {
  await users.insert({ name, passwordHash: await hashPassword(password), roles: ['customer'] });
}
// #endregion
