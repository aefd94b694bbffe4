require('reflect-metadata');
const { Controller, Get, Module, Param, ParseIntPipe } = require('@nestjs/common');
const { NestFactory } = require('@nestjs/core');
const { FastifyAdapter } = require('@nestjs/platform-fastify');

const { PORT, SCENARIO, ROUTES } = process.env;

// Decorators are applied as calls, so that this file needs no compiler.
function controller(path, route, type) {
  Get(route)(type.prototype, 'get', Object.getOwnPropertyDescriptor(type.prototype, 'get'));
  Controller(path)(type);
  return type;
}

class Hello {
  get() {
    return 'Hello, world';
  }
}

function items(_, route) {
  class Items {
    get(id) {
      return { id, name: 'Teapot', inStock: true };
    }
  }
  Param('id', ParseIntPipe)(Items.prototype, 'get', 0);
  return controller(`api/items${route}`, ':id', Items);
}

class App {}
Module({ controllers: SCENARIO === 'json' ? Array.from({ length: ROUTES }, items) : [controller('hello', '', Hello)] })(
  App,
);

NestFactory.create(App, new FastifyAdapter(), { logger: false }).then((app) => app.listen(PORT, '127.0.0.1'));
