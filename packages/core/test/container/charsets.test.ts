import { serve, servlet } from '../support/serve';

const echo = servlet('/', async (req, resp) => {
  const text = req.getMethod() === 'POST' ? await req.text() : req.getParameter('text')!;
  resp.setContentType(`text/plain;charset=${req.getParameter('charset') ?? 'UTF-8'}`);
  resp.getWriter().print(text);
});

async function codec() {
  const { request } = await serve({ components: [echo] });
  return {
    encode: async (charset: string, text: string) =>
      (await request(`/?${new URLSearchParams({ charset, text })}`)).bytes.toString('hex'),
    decode: (charset: string, hex: string) =>
      request('/', {
        method: 'POST',
        headers: { 'content-type': `text/plain;charset=${charset}` },
        body: Buffer.from(hex, 'hex'),
      }),
  };
}

// The bytes are those of Java 17's String.getBytes.
test.each([
  ['8859_1', 'é', 'e9'],
  ['8859_15', '€', 'a4'],
  ['x-windows-949', '한', 'c7d1'],
  ['MS874', 'ก', 'a1'],
  ['x-MacCyrillic', 'Ж', '86'],
  ['Shift_JIS', '\u301c£\u2212', '81608192817c'],
  ['windows-31j', '\uff5e①', '81608740'],
  ['EUC-JP', '\u301c¢', 'a1c1a1f1'],
  ['ISO-2022-JP', 'a日本\u301cb', '611b2442467c4b5c21411b284262'],
  ['ISO-2022-JP', '¥ｱ', '1b284a5c1b2849311b2842'],
  ['UTF-16', '一', 'feff4e00'],
  ['UnicodeLittleUnmarked', '一', '004e'],
  ['UTF-32', '一', '00004e00'],
])('%s writes and reads %s as Java does', async (charset, text, hex) => {
  const { encode, decode } = await codec();
  expect([await encode(charset, text), (await decode(charset, hex)).text]).toEqual([hex, text]);
});

test.each(['ISO-8859-1', 'US-ASCII', 'windows-1251', 'Shift_JIS', 'GBK', 'ISO-2022-JP'])(
  '%s writes one question mark for an emoji',
  async (charset) => expect(await (await codec()).encode(charset, 'a😀b')).toBe('613f62'),
);

test('an escape in the text cannot switch the set of ISO-2022-JP', async () => {
  expect(await (await codec()).encode('ISO-2022-JP', '\x1b$B')).toBe('3f2442');
});

test.each([
  ['UTF-16', '4e004e8c'],
  ['UTF-16', 'fffe004e8c4e'],
  ['UTF-32', '00004e0000004e8c'],
  ['UTF-32', 'fffe0000004e00008c4e0000'],
])('%s is big-endian unless a byte order mark says otherwise: %s', async (charset, hex) => {
  expect((await (await codec()).decode(charset, hex)).text).toBe('一二');
});

test.each(['UTF-7', 'utf_7', 'x-utf-7', 'unicode-1-1-utf-7', 'UTF-7-IMAP', 'base-64', 'hex', 'constructor'])(
  '%s is no charset for a client to choose',
  async (charset) => expect((await (await codec()).decode(charset, '61')).status).toBe(415),
);
