import { createTestClient, type TestClient } from 'servletry/testing';
import { options } from '../src/options';

let client: TestClient;

beforeAll(async () => {
  client = await createTestClient({ ...options, logger: false });
});

afterAll(() => client.stop());

test('greets by name', async () => {
  const response = await client.get('/hello?name=Duke');

  expect(response.headers.get('Cache-Control')).toBe('no-store');
  expect(await response.text()).toBe('Hello, Duke\n');
});

test('refuses an empty name', async () => {
  const response = await client.get('/hello?name=');

  expect(response.status).toBe(400);
});
