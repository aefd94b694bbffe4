import { createTestClient } from 'servletry/testing';
import { options } from '../src/options';

test('the application starts, and keeps WEB-INF to itself', async () => {
  const client = await createTestClient({ ...options, logger: false });
  try {
    const response = await client.get(`${options.contextPath ?? ''}/WEB-INF/web.xml`);

    expect(response.status).toBe(404);
  } finally {
    await client.stop();
  }
});
