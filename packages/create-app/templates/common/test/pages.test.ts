import { createTestClient, type TestClient } from 'servletry/testing';
import { options } from '../src/options';

let client: TestClient;

beforeAll(async () => {
  client = await createTestClient({ ...options, logger: false });
});

afterAll(() => client.stop());

test('the first page greets a visitor by name', async () => {
  const response = await client.get('/?name=Duke');

  expect(response.status).toBe(200);
  expect(response.model.greeting).toBe('Hello, Duke!');
  expect(await response.text()).toContain('<h1>Hello, Duke!</h1>');
});

test('the filter times static files too', async () => {
  const response = await client.head('/style.css');

  expect(response.status).toBe(200);
  expect(response.headers.get('Server-Timing')).toMatch(/^total;dur=\d+$/);
});

test('an upload is answered with its checksum', async () => {
  const response = await client.post('/upload', { form: { file: new File(['abc'], 'letters.txt') } });

  expect(await response.text()).toContain('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
});

test('an upload without a file is refused', async () => {
  const response = await client.post('/upload', { form: { file: new File([], '') } });

  expect(response.status).toBe(400);
});
