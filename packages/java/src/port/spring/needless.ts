import type { AppMethod } from '../program/model';

/** Classes of Spring whose work Servletry always does, or that the porter reads for itself. None guards anything. */
export const NEEDLESS_CLASS =
  /(TransactionManager|Placeholder\w*Configurer|MultipartResolver|(Annotation|PersistenceExceptionTranslation|MethodValidation)\w*PostProcessor|LocalValidatorFactoryBean|(RequestMapping|DefaultAnnotation|AnnotationMethod)Handler(Mapping|Adapter)|(MappingJackson2?|String)HttpMessageConverter|(SessionFactory|EntityManagerFactory)(Bean)?|JdbcClient|HibernateTemplate|Jpa(VendorAdapter|Dialect))$/;

export const isNeedlessBean = ({ annotations, node }: AppMethod): boolean =>
  annotations.some(({ name }) => name === 'Bean') && NEEDLESS_CLASS.test(node.optional('type')?.text ?? '');
