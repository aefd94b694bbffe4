export type { ClassProvider, FactoryProvider, InjectionToken, Provider, ValueProvider } from './providers';
export type { InjectionDecorator, LifecycleDecorator } from './decorators';
export { Autowired, Inject, PostConstruct, PreDestroy, Resource, Service } from './decorators';
