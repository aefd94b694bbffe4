import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { bootstrap, type Application } from 'servletry';
import { remove, tempFolder } from '../../packages/conformance/test/support/pack';
import { run } from '../../packages/conformance/test/support/run';
import { launchChromium } from '../../packages/tooling/test-support/chromium';
import { DOCS } from './support/pages';
import { ENTRY_POINTS } from './support/source';

jest.setTimeout(900_000);

const folder = tempFolder();
const site = join(folder, 'site');

// The build fails on a dead link.
beforeAll(() => run(DOCS, 'npm', ['run', 'build', '--', '--outDir', site]));
afterAll(() => remove(folder));

describe('the site in a browser', () => {
  let server: Application;
  let browser: Browser;

  beforeAll(async () => {
    server = await bootstrap({ components: [], webRoot: site, port: 0, host: '127.0.0.1', logger: false });
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    await server?.stop();
  });

  /** Uses the site, which must raise no error and ask no other host for anything. */
  async function visit(width: number, use: (page: Page) => Promise<void>) {
    const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme: 'light' });
    page.setDefaultTimeout(120_000);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.route(
      (url) => url.origin !== server.url,
      (route) => {
        faults.push(`A request for ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(server.url);
    await page.waitForFunction('document.querySelector("#app").__vue_app__');
    await use(page);
    await page.close();
    expect(faults).toEqual([]);
  }

  const follow = (page: Page, area: string, name: string) =>
    page.locator(area).getByRole('link', { name, exact: true }).first().click();
  const arrive = (page: Page, title: string) => page.locator('h1', { hasText: new RegExp(`^${title}\\W*$`) }).waitFor();

  async function search(page: Page, words: string, path: string) {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill(words);
    await page.locator(`.results li:nth-child(-n + 5) a[href^="${path}"]`).first().click();
    await page.waitForURL((url) => url.href.startsWith(server.url + path));
  }

  test('a reader navigates, searches and turns the lights off', () =>
    visit(1400, async (page) => {
      await follow(page, '.VPSidebar', 'Sessions');
      await arrive(page, 'Sessions');
      await follow(page, 'main', 'Redis');
      await arrive(page, 'Sessions in Redis');

      await follow(page, '.VPNavBar', 'API');
      await arrive(page, 'API reference');
      expect(await page.locator('.VPSidebar a').allInnerTexts()).toEqual([...ENTRY_POINTS.keys()]);
      await follow(page, '.VPSidebar', 'servletry');
      await follow(page, 'main', 'HttpServlet');
      await page.locator('h3#doget').waitFor();

      await search(page, 'DUPLICATE_MAPPING', '/reference/error-codes.html#duplicate_mapping');
      await search(page, 'cors', '/guide/stock-filters.html#corsfilter');
      await search(page, 'HttpSessionBindingEvent', '/api/servletry/classes/HttpSessionBindingEvent.html');

      await page.locator('.VPNavBar').getByRole('switch').first().click();
      await page.locator('html.dark').waitFor();
    }));

  test.each([1280, 1440, 1600])('at %i pixels, the sidebar is whole and no line of a sample wraps', (width) =>
    visit(width, async (page) => {
      await follow(page, '.VPSidebar', 'Recipes');
      await arrive(page, 'Recipes');
      const heights = await page.evaluate<number[]>(
        '[...document.querySelectorAll("pre .line")].map((line) => line.offsetHeight)',
      );

      expect(Math.max(...heights)).toBeLessThan(30);
      expect((await page.locator('.VPSidebar').boundingBox())!.width).toBeGreaterThanOrEqual(256);
    }),
  );

  test('on a phone, the menu leads to a page that fits the screen', () =>
    visit(375, async (page) => {
      await page.getByRole('button', { name: 'Menu' }).click();
      await follow(page, '.VPSidebar', 'Options');
      await arrive(page, 'Options');

      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(375);
    }));
});

describe('a build of pages with faults and awkward text', () => {
  const out = join(folder, 'fixture');
  let failure: string;
  let html: string;

  beforeAll(async () => {
    const args = ['node_modules/vitepress/bin/vitepress.js', 'build', 'test/fixtures/site', '--outDir', out];
    failure = await run(DOCS, process.execPath, args).then(
      () => 'The build passed',
      (error: Error) => error.message,
    );
    html = readFileSync(join(out, 'index.html'), 'utf8');
  });

  test('fails on each dead link and each load from another host, and on nothing else', () => {
    expect([...new Set(failure.match(/\S.*(?= \(in \/)/g))]).toEqual([
      '/missing.html does not exist',
      '/other.html has no anchor #missing',
      '/packages/missing.ts does not exist',
      'https://images.invalid/logo.png is loaded from another host',
    ]);
  });

  test('shows the path of a source file in place of a link', () => {
    expect(html).toContain('a source file (<code>packages/core/src/index.ts</code>)');
  });

  test('keeps template syntax as text', () => {
    expect(html).toContain(
      'Text keeps {{ user.name }}, <code>{{ it.title }}</code>, <code>&lt;%= cart.size %&gt;</code> and /users/{id}',
    );
  });
});
