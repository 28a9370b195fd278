import type { Product } from "@/shared/product";

export const products: Product[] = [
  { name: "Pear tree", cents: 4500 },
  { name: "Training wire", cents: 900 },
];
