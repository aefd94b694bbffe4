export interface Product {
  readonly id: string;
  readonly name: string;
  readonly category: 'Coffee' | 'Equipment';
  readonly summary: string;
  readonly description: string;
  readonly priceCents: number;
}

export interface Picture {
  readonly contentType: string;
  readonly bytes: Uint8Array;
}
