import fc from 'fast-check';
import { Splitter } from '../../src/multipart/splitter';
import { form, part, TYPE } from './form';

// The splitter leans on private fields of busboy. These tests fail if a new version changes them.

function split(body: Buffer, sizes = [body.length]) {
  const splitter = new Splitter(TYPE);
  const parts: { id: string | undefined; content: string }[] = [];
  for (let at = 0, turn = 0; at < body.length; turn++) {
    for (const piece of splitter.split(body.subarray(at, (at += sizes[turn % sizes.length]!)))) {
      if (Buffer.isBuffer(piece)) parts.at(-1)!.content += piece.toString('latin1');
      else parts.push({ id: piece['x-id']?.[0], content: '' });
    }
  }
  splitter.end();
  return parts;
}

test('headers and exact bytes come out, however the body is cut into chunks', () => {
  const content = fc
    .array(fc.constantFrom('\r', '\n', '\r\n', '-', '--', '\r\n--', 'B', ' ', 'x', '\xff', '\0'), { maxLength: 12 })
    .map((pieces) => pieces.join(''))
    .filter((text) => !`\r\n${text}`.includes('\r\n--B'));
  const sizes = fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1 });
  const property = fc.property(fc.array(content, { maxLength: 5 }), sizes, (contents, sizes) => {
    const body = form(...contents.map((text, id) => part(`A: b c\r\nX-Id: ${id}`, Buffer.from(text, 'latin1'))));
    expect(split(body, sizes)).toEqual(contents.map((content, id) => ({ id: String(id), content })));
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

describe.each([[1], [1000]])('in chunks of %d bytes', (size) => {
  test.each([
    [
      'a preamble and an epilogue',
      'hello\r\n--B\r\nX-Id: 1\r\n\r\na\r\n--B--\r\n--B\r\nX-Id: 2\r\n\r\nb\r\n--B--',
      'a',
    ],
    ['padding after a boundary', '--B \t\r\nX-Id: 1\r\n\r\n a\r\n--B--', ' a'],
    ['an empty part with one line break less', '--B\r\nX-Id: 1\r\n\r\n--B--', ''],
  ])('takes %s', (_, body, content) => {
    expect(split(Buffer.from(body), [size])).toEqual([{ id: '1', content }]);
  });

  test.each([
    ['text after a boundary', '--B\r\nX-Id: 1\r\n\r\na\r\n--Bx lost\r\n--B--'],
    ['two boundaries in a row', '--B\r\n--B\r\nX-Id: 1\r\n\r\na\r\n--B--'],
    ['headers without an end', '--B\r\nX-Id: 1\r\n--B--'],
    ['a header without a colon', '--B\r\nnonsense\r\n\r\na\r\n--B--'],
    ['no closing boundary', '--B\r\nX-Id: 1\r\n\r\na\r\n--B'],
  ])('refuses %s', (_, body) => {
    expect(() => split(Buffer.from(body), [size])).toThrow(/malformed/);
  });
});
