export type { ClassProvider, FactoryProvider, InjectionToken, Provider, ValueProvider } from '../deployment/providers';
export { Autowired, Inject, PostConstruct, PreDestroy, Resource, Service } from './decorators';
