import { bootstrap } from 'servletry';
import { Field, GetMapping, PostMapping, RequestBody, RestController } from 'servletry/mvc';

class Line {
  id = 0;
  name = '';
  price = 0;
  inStock = false;
  @Field([String]) tags: string[] = [];
}

@RestController
export class Echo {
  @PostMapping('/bound')
  bound(@RequestBody([Line]) lines: Line[]): Line[] {
    return lines;
  }

  @GetMapping('/cpu')
  cpuMilliseconds(): number {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  }
}

void bootstrap({ limits: { bodyBytes: 4 * 1024 * 1024 } });
