import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../tooling/test-support/chromium';
import { startShop } from './support/start-shop';

jest.setTimeout(120_000);

const ADDRESS = {
  Recipient: 'Front desk',
  Email: 'desk@example.com',
  Street: '1 Sample Street',
  Postcode: '1000',
  City: 'Zürich',
};

let shop: Awaited<ReturnType<typeof startShop>>;
let browser: Browser;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  shop = await startShop();
  browser = await launchChromium();
});

afterAll(() => Promise.all([browser?.close(), shop?.stop()]));

beforeEach(async () => {
  page = await browser.newPage({ baseURL: shop.url });
  complaints = [];
  page.on('console', (message) => {
    if (/Content Security Policy|MIME type/.test(message.text())) complaints.push(message.text());
  });
  page.on('response', (response) => {
    if (response.status() >= 400 && !response.request().isNavigationRequest()) complaints.push(response.url());
  });
});

afterEach(async () => {
  await page?.close();
  expect(complaints).toEqual([]);
});

const text = (selector: string) => page.locator(selector).innerText();
const texts = (selector: string) => page.locator(selector).allInnerTexts();

/** Clicks a button or link, and waits for the page that it leads to. */
async function press(name: string, role: 'button' | 'link' = 'button') {
  await Promise.all([page.waitForEvent('load'), page.getByRole(role, { name, exact: true }).first().click()]);
}

async function fill(fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(value);
}

async function addToCart(name: string) {
  await page.goto('/');
  await press(`Add to cart: ${name}`);
}

async function reachReview(address = ADDRESS) {
  await addToCart('Java Estate');
  await press('Check out', 'link');
  await fill(address);
  await press('Continue');
}

async function logIn(password = shop.password) {
  await page.goto('/admin');
  await fill({ User: 'admin', Password: password });
  await press('Log in');
}

describe('the catalogue', () => {
  test('shows every product with its picture, and leads to its page', async () => {
    await page.goto('/');
    const loaded = await page.locator('.card img').evaluateAll((all) => all.map((img: any) => img.naturalWidth > 0));
    expect(loaded).toEqual(Array(6).fill(true));

    await press('Dripper & server', 'link');
    expect(await page.title()).toBe('Dripper & server · Bean & Filter');
    expect(await text('.price')).toBe('€29.00');
  });

  test('can be searched, and what was typed stays text', async () => {
    await page.goto('/');
    await fill({ Search: 'LEMON' });
    await press('Search');
    expect(await texts('.card h2')).toEqual(['Yirgacheffe']);

    await fill({ Search: '"><b>tea</b>' });
    await press('Search');
    expect(await text('.empty')).toContain('Nothing matches “"><b>tea</b>”');
    expect(await page.getByLabel('Search').inputValue()).toBe('"><b>tea</b>');
  });

  test.each([
    ['/products/%3Cb%3Etea', 'We have no product called "<b>tea".'],
    ['/nowhere', 'Not on our shelves'],
    ['/error', 'Not on our shelves'],
    ['/WEB-INF/views/layout.eta', 'Not on our shelves'],
    ['/WEB-INF/cart-count', 'Not on our shelves'],
  ])("answers %s with the shop's own error page", async (path, words) => {
    expect((await page.goto(path))?.status()).toBe(404);
    expect(await text('.notice')).toContain(words);
  });
});

describe('the cart', () => {
  test('adds, changes and removes, and every page includes its count', async () => {
    await addToCart('Java Estate');
    await addToCart('Stoneware mug');
    await addToCart('Java Estate');
    expect(await text('#total')).toBe('Total €39.00');

    await fill({ 'Quantity of Java Estate': '5' });
    await press('Update');
    expect(await text('#total')).toBe('Total €73.50');

    await press('Remove');
    expect(await texts('.cart a')).toEqual(['Stoneware mug']);
    await page.goto('/nowhere');
    expect(await text('.badge')).toBe('1');
  });

  test('belongs to one session', async () => {
    await addToCart('Java Estate');
    await page.context().clearCookies();
    await page.goto('/cart');
    expect(await text('.empty')).toContain('Your cart is empty');
  });

  test('refuses a bad quantity, and a request without the CSRF token', async () => {
    await addToCart('Java Estate');
    const _csrf = await page.locator('[name=_csrf]').inputValue();
    const put = async (form: Record<string, string>) =>
      (await page.request.post('/cart/items/java', { form: { _method: 'PUT', ...form } })).status();
    expect(await put({ _csrf, quantity: '-1' })).toBe(400);
    expect(await put({ _csrf, quantity: '100' })).toBe(400);
    expect(await put({ quantity: '2' })).toBe(403);
    await page.reload();
    expect(await text('.badge')).toBe('1');
  });
});

describe('the checkout', () => {
  test('shows an error beside each wrong field, and keeps what was typed', async () => {
    await reachReview({ ...ADDRESS, Email: 'desk', City: ' ' });
    expect(await texts('.field-error')).toEqual(['Enter an email address, such as name@example.com.', 'Enter a city.']);
    expect(await page.getByLabel('Email').inputValue()).toBe('desk');
    expect(await page.getByLabel('Street').inputValue()).toBe(ADDRESS.Street);

    await page.goto('/checkout/review');
    expect(await text('h1')).toBe('Delivery address');
  });

  test('keeps the address from step to step, and forgets it once the order is placed', async () => {
    await reachReview();
    await press('← Change the address', 'link');
    await fill({ Street: '2 Sample Street' });
    await press('Continue');
    expect(await text('address')).toBe('Front desk\n2 Sample Street\n1000 Zürich\ndesk@example.com');

    await press('Place order');
    expect(await text('.notice')).toContain('on its way to Zürich');
    expect(await text('.badge')).toBe('0');

    await addToCart('Java Estate');
    await press('Check out', 'link');
    expect(await page.getByLabel('Street').inputValue()).toBe('');
  });

  test.each(['address', 'review', 'thanks'])('leads from %s back to an empty cart', async (step) => {
    await page.goto(`/checkout/${step}`);
    expect(await text('h1')).toBe('Your cart');
  });
});

describe('the admin area', () => {
  test('opens to the right password only, and closes on logging out', async () => {
    await logIn('wrong');
    expect(await text('.alert')).toBe('The user or the password is wrong.');
    await fill({ User: 'admin', Password: shop.password });
    await press('Log in');
    expect(await text('h1')).toBe('Behind the counter');

    await press('Log out');
    await page.goto('/admin/orders.csv');
    expect(await text('h1')).toBe('Log in');
  });

  test('shows what the listener and the filter counted', async () => {
    await logIn();
    const figures = async () => [Number(await text('#sessions')), Number(await text('#views'))];
    const [sessions, views] = await figures();
    await fetch(`${shop.url}/products/mug`).then((response) => response.text());
    await fetch(`${shop.url}/products/tea`).then((response) => response.text());
    await page.reload();
    expect(await figures()).toEqual([sessions! + 1, views! + 1]);
  });

  test('lists the orders, and downloads them as CSV that a spreadsheet reads as text', async () => {
    await reachReview({ ...ADDRESS, Recipient: '=Desk "2", <b>' });
    await press('Place order');
    await logIn();
    expect(await text('tbody tr:first-child')).toContain('=Desk "2", <b>');

    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download CSV').click()]);
    expect(download.suggestedFilename()).toBe('orders.csv');
    const [heading, newest] = readFileSync(await download.path(), 'utf8').split('\r\n');
    expect(heading).toBe('"Number","Placed","Recipient","City","Total"');
    expect(newest).toMatch(/^"\d+","[^"]+Z","'=Desk ""2"", <b>","Zürich","11.50"$/);
  });

  async function upload(mimeType: string, buffer: Buffer) {
    await page.goto('/admin');
    await page.getByLabel('Product').selectOption('kettle');
    await page.getByLabel('Picture').setInputFiles({ name: 'kettle', mimeType, buffer });
    await press('Upload');
  }

  test("replaces a product's picture with an upload, even in a browser that has seen the old one", async () => {
    await page.goto('/products/kettle');
    const png = await page.screenshot({ clip: { x: 0, y: 0, width: 640, height: 480 } });
    await logIn();
    await upload('image/png', png);
    expect(await page.locator('.picture').evaluate((img: any) => img.naturalWidth)).toBe(640);
    expect((await (await page.request.get('/pictures/kettle')).body()).equals(png)).toBe(true);
  });

  test('keeps a large upload byte for byte', async () => {
    // Line breaks and dashes make the parser hold bytes back wherever a packet ends, as they may begin a boundary.
    const picture = Buffer.alloc(2_000_000, '\r\n--\r\xff\r', 'latin1');
    await logIn();
    await upload('image/png', picture);
    const stored = await (await page.request.get('/pictures/kettle')).body();
    expect(stored.length).toBe(picture.length);
    expect(stored.equals(picture)).toBe(true);
  });

  test('refuses an upload that is no picture, or is too large', async () => {
    await logIn();
    await upload('text/html', Buffer.from('<p>'));
    expect(await text('.notice')).toContain('Choose a PNG, JPEG or WebP picture.');
    await upload('image/png', Buffer.alloc(3 * 1024 * 1024));
    expect(await text('h1')).toBe('That is too large');
  });
});

describe('the JSON API', () => {
  const quote = (data: unknown) => page.request.post('/api/quotes', { data });

  test('is linked from the footer, searches, and finds one product', async () => {
    await page.goto('/');
    await press('JSON API', 'link');
    expect(JSON.parse(await text('pre'))).toHaveLength(6);
    expect(await (await page.request.get('/api/products?q=kettle')).json()).toMatchObject([{ id: 'kettle' }]);
    expect(await (await page.request.get('/api/products/mug')).json()).toMatchObject({ priceCents: 1600 });
  });

  test('prices a list of items', async () => {
    const items = [
      { id: 'java', quantity: 2 },
      { id: 'mug', quantity: 1 },
    ];
    expect(await (await quote({ items })).json()).toMatchObject({ totalCents: 3900 });
  });

  test('answers mistakes with a problem that names them', async () => {
    const unknown = await page.request.get('/api/products/tea');
    expect(unknown.headers()['content-type']).toContain('application/problem+json');
    expect(await unknown.json()).toMatchObject({ status: 404, detail: expect.stringContaining('tea') });

    const invalid = await quote({ items: [{ id: 'java', quantity: 0 }] });
    expect(invalid.status()).toBe(400);
    expect(await invalid.text()).toContain('quantity');
  });

  test('is open to other origins, and can be revalidated', async () => {
    const first = await page.request.get('/api/products', { headers: { Origin: 'https://example.com' } });
    expect(first.headers()['access-control-allow-origin']).toBe('*');
    const second = await page.request.get('/api/products', { headers: { 'If-None-Match': first.headers().etag! } });
    expect(second.status()).toBe(304);
  });
});

test('a page is trimmed, compressed, measured, protected, timed and logged', async () => {
  const response = await page.goto('/?q=e');
  expect(await response?.allHeaders()).toMatchObject({
    'content-encoding': expect.stringMatching(/^(br|gzip)$/),
    'content-length': expect.stringMatching(/^\d+$/),
    'content-security-policy': "default-src 'self'",
    'server-timing': expect.stringMatching(/^app;dur=[\d.]+$/),
  });
  expect(await response?.text()).toContain('\n<main>\n');
  await shop.untilPrinted('200 GET /?q=e');
});

test('no page is wider than a phone', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await reachReview();
  await logIn();
  const widths: Record<string, unknown> = {};
  for (const path of ['/', '/products/java', '/cart', '/checkout/address', '/checkout/review', '/admin', '/nowhere']) {
    await page.goto(path);
    widths[path] = await page.locator('html').evaluate((html) => html.scrollWidth);
  }
  expect(Object.entries(widths).filter(([, width]) => width !== 360)).toEqual([]);
});
