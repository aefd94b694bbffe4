import type { Class } from 'servletry';
import { checkPlacement, classesInUse, idleClasses, type Extension, type Placement } from 'servletry/internal';
import { parameterChecks } from 'servletry/internal/beans';
import { argumentLists } from '../binding/args';
import { parameterBindings } from '../binding/binding';
import { modelMethods } from '../binding/model-attribute';
import { responseStatuses } from '../dispatch/statuses';
import { vocabulariesOf } from '../dispatch/vocabulary';
import type { MethodKey } from '../support/annotation';
import {
  advices,
  controllers,
  exceptionHandlers,
  initBinders,
  requestMappings,
  responseBodies,
  sessionAttributes,
} from './annotations';

const isController = (type: Class): boolean => controllers.classes.own(type).length > 0;
const isControllerOrAdvice = (type: Class): boolean => isController(type) || advices.classes.own(type).length > 0;

const MAPPINGS = requestMappings.placement(isController, 'Give the class @Controller or @RestController.');
const SHARED_METHODS = [exceptionHandlers, modelMethods, initBinders].map((annotation) => ({
  ...annotation.placement(
    (type, key) => key !== null && isControllerOrAdvice(type),
    'Put it on a method of a @Controller or a @ControllerAdvice.',
  ),
  guards: annotation === initBinders,
}));

function answers(type: Class, key: MethodKey | null): boolean {
  const marks = [requestMappings, exceptionHandlers];
  return key === null ? isControllerOrAdvice(type) : marks.some((mark) => mark.ofMethod(type, key).length > 0);
}

/** Reports Spring's decorators where they do nothing. */
export const SPRING_PLACEMENTS: Extension = {
  configure(deployment, problems) {
    const isInvoked = (type: Class, key: MethodKey | null): boolean =>
      key === null ||
      answers(type, key) ||
      [modelMethods, initBinders].some((mark) => mark.ofMethod(type, key).length > 0) ||
      vocabulariesOf(type).some((vocabulary) => vocabulary.mayInvoke?.(type, key)) ||
      deployment.handlers.some((handler) => handler.type === type && handler.key === key);
    const remedy = 'Map the method, as with @GetMapping.';
    const placements: Placement[] = [
      responseBodies.placement(answers, remedy),
      { ...responseStatuses.placement(answers, remedy), classes: undefined },
      sessionAttributes.placement(isController, 'Put it on a @Controller.'),
      { name: '@Args', members: argumentLists, isRead: isInvoked, remedy },
      {
        name: 'A constraint on a parameter',
        members: parameterChecks,
        isRead: isInvoked,
        remedy: `${remedy} Elsewhere, call validate().`,
      },
      { name: 'A binding', members: parameterBindings, isRead: isInvoked, remedy },
    ];
    const inUse = classesInUse(deployment);
    for (const placement of placements) checkPlacement(placement, inUse, problems);
    const all = [...inUse, ...idleClasses(deployment)];
    for (const placement of [MAPPINGS, ...SHARED_METHODS]) checkPlacement(placement, all, problems);
  },
};
