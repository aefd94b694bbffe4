/** The methods that only fetch a representation. */
export const READ_METHODS: readonly string[] = ['GET', 'HEAD'];

export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** RFC 9110, section 9.2.1: such a request changes nothing on the server. */
export function isSafe(method: string): boolean {
  return isRead(method) || method === 'OPTIONS' || method === 'TRACE';
}

/** The client gets no body, though the headers must describe the one that GET would get. */
export function isHead(method: string): boolean {
  return method === 'HEAD';
}
