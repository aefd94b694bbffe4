import { bootstrap } from 'servletry';
import { GetMapping, PathVariable, RestController } from 'servletry/mvc';
import { OPTIONS } from './options';

for (let route = 0; route < Number(process.env.ROUTES); route++) {
  class Items {
    @GetMapping('/{id}')
    find(@PathVariable('id', Number) id: number): object {
      return { id, name: 'Teapot', inStock: true };
    }
  }
  RestController(`/api/items${route}`)(Items);
}

void bootstrap(OPTIONS);
