import { GetMapping, PostMapping, RequestBody, RestController } from 'servletry/mvc';
import { ApiResponse, openApi, Operation, Schema } from 'servletry/openapi';
import { NotBlank, Positive, Valid } from 'servletry/validation';

class Tea {
  @NotBlank() name = '';
  @Positive() @Schema({ description: 'In cents', format: 'int32' }) price = 0;
}

@RestController('/teas')
export class Teas {
  private readonly teas: Tea[] = [];

  @GetMapping()
  @ApiResponse({ type: [Tea] })
  async list(): Promise<Tea[]> {
    return this.teas;
  }

  @PostMapping()
  @Operation({ summary: 'Adds a tea' })
  add(@Valid() @RequestBody() tea: Tea): Tea {
    this.teas.push(tea);
    return tea;
  }
}

export const ApiDocs = openApi({ title: 'Tea shop', version: '1.0' });
