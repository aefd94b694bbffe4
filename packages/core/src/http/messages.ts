// What the kit needs of a request or a response. The Servlet API's own objects fit.

export interface RequestFields {
  getMethod(): string;
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
}

export interface ResponseFields {
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  setHeader(name: string, value: string | null): void;
}
