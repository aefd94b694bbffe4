const { serve } = require('@hono/node-server');
const { Hono } = require('hono');

const { PORT, SCENARIO, ROUTES } = process.env;
const app = new Hono();

for (const n of SCENARIO === 'filters' ? [1, 2, 3, 4, 5] : []) {
  const name = `X-Filter-${n}`;
  app.use(async (context, next) => {
    context.header(name, 'on');
    await next();
  });
}
if (SCENARIO !== 'json') app.get('/hello', (context) => context.text('Hello, world'));
for (let route = 0; SCENARIO === 'json' && route < ROUTES; route++) {
  app.get(`/api/items${route}/:id`, (context) =>
    context.json({ id: Number(context.req.param('id')), name: 'Teapot', inStock: true }),
  );
}

serve({ fetch: app.fetch, port: Number(PORT), hostname: '127.0.0.1' });
