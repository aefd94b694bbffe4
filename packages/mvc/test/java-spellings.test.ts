import { CharacterEncodingFilter } from 'servletry/filters';
import {
  GetMapping,
  HttpHeaders,
  MediaType,
  RequestParam,
  ResponseEntity,
  ResponseStatus,
  RestController,
} from 'servletry/mvc';
import { accepting, asForm, echoing, problemsOf, start } from './support';

test('new ResponseEntity(headers, status) has those headers and no body', async () => {
  const headers = new HttpHeaders();
  headers.setLocation('/a b');
  headers.setETag('v1');
  headers.setLastModified(0);
  headers.setCacheControl('no-cache');
  headers.setContentType(MediaType.TEXT_PLAIN_TYPE);
  headers.setContentLength(0);
  headers.set(HttpHeaders.RETRY_AFTER, 5);
  const { request } = await start([echoing('@Args', [], '/', () => new ResponseEntity<void>(headers, 201))]);
  expect(await request('/', accepting('image/png'))).toMatchObject({
    status: 201,
    text: '',
    headers: {
      location: '/a%20b',
      etag: '"v1"',
      'last-modified': 'Thu, 01 Jan 1970 00:00:00 GMT',
      'cache-control': 'no-cache',
      'content-type': 'text/plain',
      'retry-after': '5',
    },
  });
});

test('"value" is the name of a binding and the code of a status', async () => {
  @RestController
  class Api {
    @GetMapping({ value: '/', produces: MediaType.APPLICATION_JSON_VALUE })
    @ResponseStatus({ value: 202 })
    get(@RequestParam({ value: 'n', defaultValue: '1' }) n: number) {
      return [n];
    }
    @GetMapping('/none') none() {
      return ResponseEntity.ofNullable(null);
    }
  }
  const { request, status } = await start([Api]);
  expect(await request('/?n=2')).toMatchObject({ status: 202, text: '[2]' });
  expect(await status('/none')).toBe(404);
  const both = RequestParam({ name: 'a', value: 'b', type: String });
  expect(await problemsOf(echoing('@Args', [both]))).toEqual([expect.stringContaining('"value"')]);
});

test('CharacterEncodingFilter takes a charset and flags', async () => {
  const filters = [new CharacterEncodingFilter('ISO-8859-1', true, false)];
  const { json } = await start([echoing('@Args', [RequestParam('a', String)])], { filters });
  expect(await json('/', asForm('a=%E9'))).toEqual(['é']);
});
