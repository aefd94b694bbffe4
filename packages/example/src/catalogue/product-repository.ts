import type { Picture, Product } from './product';

/** Keeps the catalogue in memory. A real shop would provide one that asks a database. */
export class ProductRepository {
  private readonly pictures = new Map<string, Picture>();

  constructor(private readonly products: readonly Product[]) {}

  find(id: string): Product | null {
    return this.products.find((product) => product.id === id) ?? null;
  }

  /** The products that mention `text`. Without it, all. */
  search(text = ''): Product[] {
    const wanted = text.trim().toLowerCase();
    return this.products.filter(({ name, category, summary }) =>
      `${name} ${category} ${summary}`.toLowerCase().includes(wanted),
    );
  }

  pictureOf(product: Product): Picture | null {
    return this.pictures.get(product.id) ?? null;
  }

  savePicture(product: Product, picture: Picture): void {
    this.pictures.set(product.id, picture);
  }
}
