import { Converters, WebConfig } from '../../../docs/samples/controllers/configuration';
import { OrderLookup, Orders } from '../../../docs/samples/controllers/parameters';
import { PriceList, Responses } from '../../../docs/samples/controllers/responses';
import { SignupController } from '../../../docs/samples/controllers/wizard';
import { folderWith } from '../../core/test/support/serve';
import { asForm, asJson, asUpload, start } from './support';

test("the manual's form shows its faults, and cannot be confirmed until it has none", async () => {
  const webRoot = folderWith({
    'WEB-INF/views/signup/details.eta':
      "<%= it.signupErrors?.getFieldValue('age') ?? it.signup.age %> <%= it.signupErrors?.getFieldError('age')?.message %>",
    'WEB-INF/views/signup/confirm.eta': 'confirm <%= it.signup.name %>',
  });
  const visit = (await start([SignupController], { webRoot })).browser();
  expect((await visit('/signup')).text).toBe('0 ');
  expect((await visit('/signup', asForm('name=Ada&age=<old>'))).text).toBe('&lt;old&gt; must be a number');
  expect((await visit('/signup/confirm', asForm(''))).status).toBe(400);
  expect((await visit('/signup', asForm('age=36'))).text).toBe('confirm Ada');
  expect((await visit('/signup/confirm', asForm(''))).headers.location).toBe('/');
});

test("the manual's handlers answer as it says", async () => {
  const { json, text, status } = await start([OrderLookup, Orders, PriceList, Responses, Converters, WebConfig]);
  expect([await json('/orders/7'), await json('/orders')]).toEqual([
    { id: 7, trace: null },
    { page: 1, sort: 'date' },
  ]);
  expect(await json('/orders', asJson({ lines: [{ sku: 'a' }] }))).toEqual({
    customer: '',
    due: null,
    lines: [{ sku: 'a', quantity: 1 }],
  });
  expect(await json('/orders/import', await asUpload(['file', new File(['abc'], 'a')]))).toBe(3);
  expect([await text('/prices'), await status('/reports/none')]).toEqual(['salt,2\n', 404]);
});
