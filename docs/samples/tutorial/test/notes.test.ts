import { createTestClient } from 'servletry/testing';
import { options } from '../src/options';

test('a note is saved and shown', async () => {
  const client = await createTestClient(options);
  try {
    const page = await client.post('/notes', { form: { body: 'Buy tea' } });

    expect(await page.text()).toContain('<p>Buy tea</p>');
  } finally {
    await client.stop();
  }
});
