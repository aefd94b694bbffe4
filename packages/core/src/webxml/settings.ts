import { isKnownCharset } from '../api/charset';
import type { Element } from './element';
import type { Merge } from './merging';

const MEDIA_TYPE = /^[\w.+-]+\/[\w.+*-]+(\s*;[ -~]*)?$/;

/** The application's name, parameters, welcome files, media types and encodings. */
export function mergeSettings({ webApp, deployment, options }: Merge): void {
  // There may be a name for each language.
  deployment.displayName = webApp.all('display-name').map((name) => name.text())[0] ?? null;
  deployment.initParams = new Map([...webApp.parameters('context-param'), ...deployment.initParams]);
  deployment.requestCharset = charset(webApp.optional('request-character-encoding')) ?? deployment.requestCharset;
  deployment.responseCharset = charset(webApp.optional('response-character-encoding')) ?? deployment.responseCharset;

  const welcomeFiles = webApp
    .all('welcome-file-list')
    .flatMap((list) => list.all('welcome-file'))
    // The specification forbids the slash, but Tomcat forgives it.
    .flatMap((file) => file.text().replace(/^\//, '') || []);
  if (welcomeFiles.length > 0 && options.welcomeFiles === undefined) deployment.welcomeFiles = welcomeFiles;

  for (const [extension, mapping] of webApp.byKey('mime-mapping', 'extension', (text) => text.replace(/^\./, ''))) {
    const type = mediaType(mapping.required('mime-type'));
    if (type !== undefined) deployment.mimeTypes.set(extension.toLowerCase(), type);
  }
}

function charset(element: Element | undefined): string | undefined {
  const name = element?.word();
  if (name === undefined || isKnownCharset(name)) return name;
  return element!.reject(`is ${JSON.stringify(name)}, an unknown charset`, 'Use a standard name, such as UTF-8.');
}

function mediaType(element: Element | undefined): string | undefined {
  const type = element?.word()?.replace(/\s+/g, ' ');
  if (type === undefined || MEDIA_TYPE.test(type)) return type;
  return element!.reject(`is ${JSON.stringify(type)}`, 'Give it a media type, such as text/plain.');
}
