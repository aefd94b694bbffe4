import type { BootstrapOptions } from 'servletry';
import { createTestClient, type TestClientOptions } from 'servletry/testing';
import { defer } from '../../core/test/support/serve';

export async function clientOf(options: BootstrapOptions, clientOptions?: TestClientOptions) {
  const client = await createTestClient({ components: [], logger: false, ...options }, clientOptions);
  defer(() => client.stop());
  return client;
}
