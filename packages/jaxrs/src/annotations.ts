import { MemberAnnotation } from 'servletry/internal/support';
import { Annotation } from 'servletry/mvc/internal';

// Values are kept as given and checked at start-up, so that all mistakes are reported together.
export const paths = new Annotation<unknown>('@Path');
export const httpMethods = new Annotation<string>('An HTTP method');
export const producedTypes = new Annotation<readonly unknown[]>('@Produces');
export const consumedTypes = new Annotation<readonly unknown[]>('@Consumes');
export const defaultValues = new MemberAnnotation<unknown>();
export const providers = new Annotation<true>('@Provider');
export const mappedErrors = new Annotation<unknown>('@ExceptionMapper');
export const priorities = new Annotation<unknown>('@Priority');
export const preMatching = new Annotation<true>('@PreMatching');
export const nameBindings = new Annotation<symbol>('A name binding');
