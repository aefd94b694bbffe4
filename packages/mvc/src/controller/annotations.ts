import { Annotation } from '../support/annotation';

// Options are kept as given and checked at start-up, so that all mistakes are reported together.
export const controllers = new Annotation<true>('@Controller');
export const advices = new Annotation<unknown>('@ControllerAdvice');
export const responseBodies = new Annotation<true>('@ResponseBody');
export const requestMappings = new Annotation<{ decorator: string; options: unknown; method?: string }>('A mapping');
export const exceptionHandlers = new Annotation<readonly unknown[]>('@ExceptionHandler');
export const sessionAttributes = new Annotation<unknown>('@SessionAttributes');
export const initBinders = new Annotation<readonly string[]>('@InitBinder');
