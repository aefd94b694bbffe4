import { GET, Path, PathParam, Produces, QueryParam } from 'servletry/jaxrs';
import {
  CookieValue,
  Field,
  GetMapping,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
} from 'servletry/mvc';

class Line {
  sku = '';
  quantity = 0;
}

class Order {
  name = '';
  paid = false;
  @Field(Date) due: Date | null = null;
  @Field([Number]) sizes: number[] = [];
  @Field([Line]) lines: Line[] = [];
  @Field(Order) next: Order | null = null;
  tags = new Set<string>();
  notes = new Map<string, unknown>();
  extra: Record<string, unknown> = {};
}

@RestController('/orders')
export class OrderController {
  @GetMapping('/{id}')
  find(@PathVariable('id') id: number, @CookieValue('theme', { defaultValue: 'light' }) theme: string): object {
    return { id, theme };
  }

  @GetMapping('/search')
  search(
    @RequestParam('sizes', { type: [Number], required: false }) sizes: number[] | null,
    @RequestParam('due', { type: Date, required: false }) due: Date | null,
  ): object {
    return { sizes, due };
  }

  @GetMapping('/files/{name}-{version}-{platform}.zip')
  file(@PathVariable('name') name: string): object {
    return { name };
  }

  @GetMapping('/builds/{name}-{version}-{build:\\d+}.zip')
  build(@PathVariable('build') build: number): object {
    return { build };
  }

  @PostMapping('/json')
  fromJson(@RequestBody(Order) order: Order): Order {
    return order;
  }

  @PostMapping('/form')
  fromForm(@ModelAttribute('order', Order) order: Order): Order {
    return order;
  }
}

@Path('/books')
export class BookResource {
  @GET
  @Path('{shelf: .+}/{id: \\d+}')
  @Produces('application/json')
  find(@PathParam('id') id: number, @QueryParam('name') name: string): object {
    return { id, name };
  }

  @GET
  @Path('scans/{id: \\d+}/{volume}-{chapter}-{page}.png')
  scan(@PathParam('page') page: string): string {
    return page;
  }
}
