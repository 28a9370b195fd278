export interface Product {
  name: string;
  cents: number;
}
