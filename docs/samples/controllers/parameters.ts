import {
  Args,
  Field,
  GetMapping,
  MultipartFile,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestParam,
  RequestPart,
  RestController,
} from 'servletry/mvc';
import { MultipartConfig } from 'servletry';
import { z } from 'zod';

export class Line {
  sku = '';
  quantity = 1;
}

export class Order {
  customer = '';
  @Field(Date) due: Date | null = null;
  @Field([Line]) lines: Line[] = [];
}

// #region decorators
@RestController('/orders')
export class OrderLookup {
  @GetMapping('/{id}')
  find(
    @PathVariable('id', Number) id: number,
    @RequestHeader('X-Trace', { type: String, required: false }) trace: string | null,
  ): object {
    return { id, trace };
  }
}
// #endregion

@RestController('/orders')
export class Orders {
  // #region args
  @GetMapping
  @Args(
    RequestParam('page', { type: Number, defaultValue: 1 }),
    RequestParam('sort', z.enum(['date', 'total']).default('date')),
  )
  list(page: number, sort: 'date' | 'total'): object {
    return { page, sort };
  }
  // #endregion

  // #region upload
  @PostMapping('/import')
  @MultipartConfig({ maxFileSize: 1_000_000 })
  async upload(@RequestPart('file') file: MultipartFile): Promise<number> {
    return (await file.getBytes()).length;
  }
  // #endregion

  @PostMapping
  create(@RequestBody(Order) order: Order): Order {
    return order;
  }
}
