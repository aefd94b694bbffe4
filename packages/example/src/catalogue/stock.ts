import type { Product } from './product';

export const STOCK: readonly Product[] = [
  {
    id: 'java',
    name: 'Java Estate',
    category: 'Coffee',
    summary: 'Cocoa and cedar, 250 g',
    description: 'A full, earthy cup from the Ijen plateau. Roast once, brew anywhere.',
    priceCents: 1150,
  },
  {
    id: 'yirgacheffe',
    name: 'Yirgacheffe',
    category: 'Coffee',
    summary: 'Jasmine and lemon, 250 g',
    description: 'A washed Ethiopian coffee, roasted light. It is at its best through a paper filter.',
    priceCents: 1400,
  },
  {
    id: 'decaf',
    name: 'Night Build Decaf',
    category: 'Coffee',
    summary: 'Caramel and hazelnut, 250 g',
    description: 'Colombian beans, decaffeinated with water alone, for the cup after dinner.',
    priceCents: 1225,
  },
  {
    id: 'dripper',
    name: 'Dripper & server',
    category: 'Equipment',
    summary: 'Porcelain and glass, 600 ml',
    description: 'A ribbed cone on a heatproof jug. It makes up to four cups, and comes with forty filters.',
    priceCents: 2900,
  },
  {
    id: 'kettle',
    name: 'Gooseneck kettle',
    category: 'Equipment',
    summary: 'Enamelled steel, 1 l',
    description: 'The narrow spout pours a steady stream exactly where you want it. It suits every hob.',
    priceCents: 4800,
  },
  {
    id: 'mug',
    name: 'Stoneware mug',
    category: 'Equipment',
    summary: 'Glazed clay, 350 ml',
    description: 'A lightweight container with thick walls, which keep coffee warm through a long session.',
    priceCents: 1600,
  },
];
