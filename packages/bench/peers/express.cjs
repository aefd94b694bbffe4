const express = require('express');

const { PORT, SCENARIO, FOLDER, ROUTES } = process.env;
// The other servers compute no ETag for a dynamic answer either.
const app = express().disable('x-powered-by').disable('etag');

for (const n of SCENARIO === 'filters' ? [1, 2, 3, 4, 5] : []) {
  const name = `X-Filter-${n}`;
  app.use(async (_req, res, next) => {
    res.set(name, 'on');
    next();
  });
}
if (SCENARIO === 'static') app.use(express.static(FOLDER));
for (let route = 0; SCENARIO === 'json' && route < ROUTES; route++) {
  app.get(`/api/items${route}/:id`, (req, res) =>
    res.json({ id: Number(req.params.id), name: 'Teapot', inStock: true }),
  );
}
app.get('/hello', (_req, res) => res.type('text').send('Hello, world'));

app.listen(PORT, '127.0.0.1');
