import { EventEmitter } from 'node:events';
import {
  FileResource,
  GetMapping,
  PathVariable,
  ResponseEntity,
  RestController,
  SseEmitter,
} from 'servletry/mvc';

const prices = new EventEmitter();

// #region entity
@RestController
export class PriceList {
  @GetMapping('/prices')
  list(): ResponseEntity<string> {
    return ResponseEntity.ok()
      .contentType('text/csv')
      .eTag('v7')
      .cacheControl('max-age=60')
      .body('salt,2\n');
  }
}
// #endregion

@RestController
export class Responses {
  // #region file
  @GetMapping('/reports/{name}')
  report(@PathVariable('name', String) name: string): FileResource {
    return new FileResource(name, { root: 'data/reports', downloadName: `報告 ${name}` });
  }
  // #endregion

  // #region events
  @GetMapping('/prices/live')
  live(): SseEmitter {
    const emitter = new SseEmitter();
    const send = (price: number): boolean =>
      emitter.send(SseEmitter.event().name('price').data({ price }));
    prices.on('change', send);
    emitter.onCompletion(() => prices.off('change', send));
    return emitter;
  }
  // #endregion
}
