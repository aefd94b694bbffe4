import type { HttpSession } from 'servletry';
import type { Product } from '../catalogue/product';

export const MAX_QUANTITY = 99;

export interface Line {
  readonly product: Product;
  readonly quantity: number;
}

export function totalCentsOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { product, quantity }) => sum + product.priceCents * quantity, 0);
}

export class Cart {
  private readonly linesById = new Map<string, Line>();

  /** The session's cart, made on first use. Without a session, an empty one. */
  static of(session: HttpSession | null): Cart {
    let cart = session?.getAttribute<Cart>('cart');
    if (!cart) {
      cart = new Cart();
      session?.setAttribute('cart', cart);
    }
    return cart;
  }

  get lines(): Line[] {
    return [...this.linesById.values()];
  }

  get itemCount(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0);
  }

  get totalCents(): number {
    return totalCentsOf(this.lines);
  }

  quantityOf(product: Product): number {
    return this.linesById.get(product.id)?.quantity ?? 0;
  }

  setQuantity(product: Product, quantity: number): void {
    if (quantity === 0) this.linesById.delete(product.id);
    else this.linesById.set(product.id, { product, quantity });
  }

  clear(): void {
    this.linesById.clear();
  }
}
