const JSON_VALUE = `
  @code #$class
  new(String?)
  int length|size() = $0.length()
  Object get|opt(Any)
  ${Object.entries({
    String: 'String',
    int: 'Int',
    long: 'Long',
    double: 'Double',
    boolean: 'Boolean',
    JSONObject: 'JSONObject',
    JSONArray: 'JSONArray',
  })
    .map(([type, name]) => `${type} get${name}(Any)`)
    .join('\n  ')}
  String optString(Any, String?)
  String toString|toJSONString() = $0.toString()
  void write(Writer) = $1.write($0.toString())
`;

/** JPA and Hibernate, and the other libraries that small applications most often use. */
export const LIBRARIES = String.raw`
jakarta.persistence.EntityManager extends AutoCloseable
  @code #db.EntitySession
  async T find|get|load|getReference(Class<T>, Any) = $0.find($1, $2)
  async Object persist|save(Any) = $0.persist($1)
  async T merge|saveOrUpdate|update(T) = $0.save($1)
  async void remove|delete(Any) = $0.remove($1)
  EntityLoader<T> byId(Class<T>) = [$0, $1] as const
  Query<T> createQuery(String, Class<T>?) = $0.createQuery<$T>($1)
  Query<T> createNativeQuery|createSQLQuery(String, Class<T>?) = $0.createNativeQuery<$T>($*)
  Query<T> createCriteria(Class<T>, String?) = $0.createQuery<$T>('from ' + $1.name)
  EntityTransaction getTransaction() = $0
  async EntityTransaction beginTransaction() = $0.begin()
  boolean contains(Any) = true
  void flush|clear() = undefined
  async void close() = $0.rollback()

org.springframework.orm.HibernateTemplate extends EntityManager
  @code #db.EntitySession
  new(EntityManagerFactory) = $1
  async List<T> loadAll(Class<T>) = $0.createQuery<$T>('from ' + $1.name).getResultList()

jakarta.persistence.EntityLoader<T>
  async T load|getReference(Any) = $0[0].find($0[1], $1)

jakarta.persistence.EntityManagerFactory
  @code #db.EntitySession
  EntityManager getCurrentSession() = $0
  EntityManager createEntityManager|openSession() = new #db.EntitySession()
  void close() = undefined

jakarta.persistence.EntityTransaction
  @code #db.EntitySession
  async void begin|commit|rollback()
  boolean isActive()

jakarta.persistence.Persistence
  static EntityManagerFactory createEntityManagerFactory(String) = new #db.EntitySession()

org.hibernate.cfg.HibernateConfiguration
  @type null
  new() = null
  $class configure(String?) = null
  $class addAnnotatedClass(Class) = null
  EntityManagerFactory buildSessionFactory() = new #db.EntitySession()

org.hibernate.criterion.Restrictions|Criterion
  @type #db.Criterion
  ${Object.entries({ eq: '=', ne: '<>', lt: '<', le: '<=', gt: '>', ge: '>=', like: 'like', in: 'in' })
    .map(([name, sign]) => `static Criterion ${name}(String, Any) = #db.comparison($1, '${sign}', $2)`)
    .join('\n  ')}
  static Criterion isNull(String) = #db.comparison($1, 'is null')
  static Criterion isNotNull(String) = #db.comparison($1, 'is not null')
  static Criterion and|or|not(Criterion...) = #db.combination('$name', $*)

org.hibernate.criterion.Order
  @type string
  static Order asc|desc(String) = $1 + ' $name'

jakarta.persistence.Query|TypedQuery<T>
  @type #db.EntityQuery<$1>
  Query<T> add(Criterion)
  Query<T> addOrder(Order)
  Query<T> setParameter|setParameterList|setString|setInteger|setLong|setDouble|setBoolean|setDate|setTimestamp(Any, Any) = $0.setParameter($1, $2)
  Query<T> setFirstResult|setMaxResults(int)
  async List<T> getResultList|list() = $0.getResultList()
  async Stream<T> getResultStream|stream() = $0.getResultList()
  async T getSingleResult|uniqueResult()
  async Optional<T> uniqueResultOptional() = $0.uniqueResult()
  async int executeUpdate()

jakarta.validation.ConstraintValidatorContext
  @type #validation.$class

com.google.gson.Gson|GsonBuilder
  @code #JsonMapper
  new() = new #JsonMapper('Gson')
  Gson serializeNulls|disableHtmlEscaping|setPrettyPrinting()
  Gson setDateFormat(String)
  Gson create() = $0
  String toJson(Object) = $0.write($1)
  void toJson(Object, Writer) = $2.write($0.write($1))
  T fromJson(String, Class<T>) = $0.read($1, $2)
  async T fromJson(Reader, Class<T>) = #linesOf($1).then((lines) => $0.read(lines.join('\n'), $2))

com.fasterxml.jackson.databind.ObjectMapper
  @code #JsonMapper
  new() = new #JsonMapper('Jackson')
  String writeValueAsString(Object) = $0.write($1)
  void writeValue(Writer, Object) = $1.write($0.write($2))
  void writeValue(OutputStream, Object) = $1.write($0.write($2))
  T readValue(String, Class<T>) = $0.read($1, $2)
  async T readValue(Reader, Class<T>) = #linesOf($1).then((lines) => $0.read(lines.join('\n'), $2))
  async T readValue(InputStream, Class<T>) = #readAllBytes($1).then((bytes) => $0.read(#fromBytes(bytes), $2))

${['JSONObject', 'JSONArray'].map((name) => `org.json.${name}${JSON_VALUE}`).join('')}

org.json.JSONObject
  JSONObject put(String, Any)
  boolean has(String)

org.json.JSONArray
  JSONArray put|add(Any) = $0.put($1)

org.apache.commons.lang3.StringUtils
  static String EMPTY = ''
  static boolean isEmpty(String) = !$1
  static boolean isNotEmpty(String) = Boolean($1)
  static boolean isBlank(String) = !$1?.trim()
  static boolean isNotBlank(String) = Boolean($1?.trim())
  static boolean isNumeric(String) = /^\d+$/.test($1 ?? '')
  static boolean equals(String, String) = $1 === $2
  static String[] split(String, Text) = #tokensOf($1, $2)
  static boolean contains(String, String) = $2 != null && Boolean($1?.includes($2))
  static String defaultString(String) = $1 ?? ''
  static String trimToEmpty(String) = #trim($1 ?? '')

org.apache.commons.io.IOUtils
  static async long copy(InputStream, OutputStream) = #transfer($1, $2)
  static async byte[] toByteArray(InputStream) = #readAllBytes($1)
  static async String toString(InputStream, String) = #readAllBytes($1).then((bytes) => #fromBytes(bytes, $2))

org.apache.commons.codec.binary.CodecBase64
  new() = null
  static String encodeBase64String|printBase64Binary(byte[]) = Buffer.from(Uint8Array.from($1)).toString('base64')
  static byte[] decodeBase64|parseBase64Binary(String) = Int8Array.from(Buffer.from($1, 'base64'))

org.mindrot.jbcrypt.BCrypt
  static String gensalt(int?) = #bcrypt.genSaltSync($*)
  static async String hashpw(String, String) = #bcrypt.hash($*)
  static async boolean checkpw(String, String) = #bcrypt.compare($*)
  static BCrypt withDefaults|verifyer() = null
  async String hashToString(int, char[]) = #bcrypt.hash($2.join(''), $1)
  async BCryptResult verify(char[], char[]) = #bcrypt.compare($1.join(''), $2.join(''))
  async BCryptResult verify(char[], String) = #bcrypt.compare($1.join(''), $2)

org.mindrot.jbcrypt.BCryptResult
  @type boolean
  boolean verified = $0

org.springframework.security.PasswordEncoder
  @type { cost: number }
  new() = ({ cost: 10 })
  new(int) = ({ cost: $1 })
  async String encode(String) = #bcrypt.hash($1, $0.cost)
  async boolean matches(String, String) = #bcrypt.compare($1, $2 ?? '')

org.springframework.util.DigestUtils
  static String md5DigestAsHex|md5Hex(byte[]) = #createHash('md5').update(Uint8Array.from($1)).digest('hex')
  static String md5Hex|sha1Hex|sha256Hex(String) = #createHash('$name'.slice(0, -3)).update($1).digest('hex')

org.w3c.dom.Node
  @type #dom.Node
  static int ELEMENT_NODE = 1
  static int TEXT_NODE = 3
  int getNodeType() = $0.nodeType
  String getNodeName() = $0.nodeName
  String getNodeValue() = $0.nodeValue!
  String getTextContent() = $0.textContent!
  void setTextContent(String) = $0.textContent = $1
  Node appendChild|removeChild(Node)
  Node getFirstChild() = $0.firstChild!
  Node getNextSibling() = $0.nextSibling!
  Node getParentNode() = $0.parentNode!
  NodeList getChildNodes() = $0.childNodes
  void normalize()

org.w3c.dom.NodeList
  @type Pick<#dom.NodeList, 'length' | 'item'>
  int getLength() = $0.length
  Node item(int) = $0.item($1)!

org.w3c.dom.Element extends Node
  @code #dom.Element
  String getTagName() = $0.tagName
  String getAttribute(String) = $0.getAttribute($1) ?? ''
  boolean hasAttribute(String)
  void setAttribute(String, String)
  NodeList getElementsByTagName(String)

org.w3c.dom.Document extends Node
  @code #dom.Document
  Element getDocumentElement() = $0.documentElement!
  Element createElement(String)
  Node createTextNode(String)
  NodeList getElementsByTagName(String)

javax.xml.parsers.DocumentBuilderFactory|DocumentBuilder
  @type #dom.DOMParser
  static DocumentBuilderFactory newInstance() = new #dom.DOMParser({ onError: #dom.onErrorStopParsing })
  DocumentBuilder newDocumentBuilder() = $0
  Document newDocument() = new #dom.DOMImplementation().createDocument(null, '')
  async Document parse(InputStream) = #readXml($1).then((text) => $0.parseFromString(text, 'text/xml'))

javax.xml.transform.TransformerFactory|Transformer
  @type #dom.XMLSerializer
  static TransformerFactory newInstance() = new #dom.XMLSerializer()
  Transformer newTransformer() = $0
  void transform(DOMSource, StreamResult) = $2.write(#withXmlDeclaration($0.serializeToString($1)))

javax.xml.transform.dom.DOMSource
  @type #dom.Node
  new(Node) = $1

javax.xml.transform.stream.StreamResult
  @type { write(text: string): unknown }
  new(OutputStream) = $1
  new(Writer) = $1
`;
