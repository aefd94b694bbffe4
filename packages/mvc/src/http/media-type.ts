const TYPES = {
  ALL: '*/*',
  WILDCARD: '*/*',
  APPLICATION_FORM_URLENCODED: 'application/x-www-form-urlencoded',
  APPLICATION_JSON: 'application/json',
  APPLICATION_NDJSON: 'application/x-ndjson',
  APPLICATION_OCTET_STREAM: 'application/octet-stream',
  APPLICATION_PDF: 'application/pdf',
  APPLICATION_PROBLEM_JSON: 'application/problem+json',
  APPLICATION_XML: 'application/xml',
  IMAGE_GIF: 'image/gif',
  IMAGE_JPEG: 'image/jpeg',
  IMAGE_PNG: 'image/png',
  MULTIPART_FORM_DATA: 'multipart/form-data',
  SERVER_SENT_EVENTS: 'text/event-stream',
  TEXT_EVENT_STREAM: 'text/event-stream',
  TEXT_HTML: 'text/html',
  TEXT_PLAIN: 'text/plain',
  TEXT_XML: 'text/xml',
} as const;

type Types = typeof TYPES;
type Spellings = { readonly [Name in keyof Types as `${Name}${'' | '_VALUE' | '_TYPE'}`]: Types[Name] };

/** Common media types, as strings. Each has Java's other names too: `APPLICATION_JSON_VALUE`, `APPLICATION_JSON_TYPE`. */
export const MediaType = Object.fromEntries(
  Object.entries(TYPES).flatMap(([name, type]) => ['', '_VALUE', '_TYPE'].map((suffix) => [name + suffix, type])),
) as Spellings;
