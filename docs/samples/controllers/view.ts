import { Controller, GetMapping, Model } from 'servletry/mvc';

@Controller('/teas')
export class TeaController {
  @GetMapping
  list(@Model() model: Model): string {
    model.addAttribute('teas', ['Assam', 'Sencha']);
    return 'teas';
  }
}
