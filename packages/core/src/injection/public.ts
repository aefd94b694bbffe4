export { Bean, Configuration, type BeanOptions } from './beans';
export type { InjectionDecorator, InjectOptions, LifecycleDecorator } from './decorators';
export {
  Autowired,
  Component,
  Inject,
  PostConstruct,
  PreDestroy,
  Primary,
  Qualifier,
  Repository,
  Resource,
  Service,
  Value,
} from './decorators';
export type { ClassProvider, FactoryProvider, InjectionToken, Provider, ValueProvider } from './providers';
