import { HttpServletResponseWrapper, ServletOutputStream, type HttpServletResponse } from 'servletry';
import { filter, serve, servlet } from '../support/serve';

test('a stream that defines writeByte alone gets all output through it', async () => {
  const bytes: number[] = [];
  class Collecting extends ServletOutputStream {
    protected override writeByte(byte: number) {
      bytes.push(byte);
    }
  }
  class Wrapper extends HttpServletResponseWrapper {
    private readonly out = new Collecting();
    override getOutputStream() {
      return this.out;
    }
  }
  const reversing = filter('/*', async (req, resp, chain) => {
    await chain.doFilter(req, new Wrapper(resp as HttpServletResponse));
    resp.getOutputStream().write(Buffer.from(bytes.reverse()));
  });
  const writing = servlet('/', (_req, resp) => {
    resp.getOutputStream().print('ab');
    resp.getOutputStream().write(Buffer.from('cd'));
  });
  expect((await (await serve({ components: [reversing, writing] })).request('/')).text).toBe('dcba');
});
