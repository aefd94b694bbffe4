const app = require('fastify')();

const { PORT, SCENARIO, FOLDER, ROUTES } = process.env;

const scenarios = {
  hello() {
    app.get('/hello', (_request, reply) => void reply.send('Hello, world'));
  },
  filters() {
    for (const n of [1, 2, 3, 4, 5]) {
      const name = `X-Filter-${n}`;
      app.addHook('onRequest', async (_request, reply) => void reply.header(name, 'on'));
    }
    scenarios.hello();
  },
  json() {
    const properties = { id: { type: 'number' }, name: { type: 'string' }, inStock: { type: 'boolean' } };
    const schema = {
      params: { type: 'object', properties: { id: properties.id } },
      response: { 200: { type: 'object', properties } },
    };
    for (let route = 0; route < ROUTES; route++) {
      app.get(`/api/items${route}/:id`, { schema }, (request, reply) => {
        reply.send({ id: request.params.id, name: 'Teapot', inStock: true });
      });
    }
  },
  session() {
    app.register(require('@fastify/cookie'));
    app.register(require('@fastify/formbody'));
    app.register(require('@fastify/session'), { secret: 'b'.repeat(32), cookie: { secure: false }, rolling: false });
    app.post('/cart', (request, reply) => {
      const total = (request.session.get('total') ?? 0) + Number(request.body.quantity);
      request.session.set('total', total);
      reply.send(String(total));
    });
  },
  static() {
    app.register(require('@fastify/static'), { root: FOLDER });
  },
};

scenarios[SCENARIO]();
app.listen({ port: Number(PORT), host: '127.0.0.1' });
