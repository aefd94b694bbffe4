import { Controller, DateTimeFormat, InitBinder, WebDataBinder } from 'servletry/mvc';

// #region binder
export class Visit {
  id = 0;
  @DateTimeFormat({ pattern: 'yyyy/MM/dd' }) date: Date | null = null;
}

@Controller('/visits')
export class VisitController {
  @InitBinder('visit')
  protectId(@WebDataBinder binder: WebDataBinder): void {
    binder.setDisallowedFields('id');
  }
}
// #endregion
