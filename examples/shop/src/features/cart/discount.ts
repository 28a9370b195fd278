import type { Product } from "@/shared/product";
import { subtotalOf } from "./basket";

export const discountOn = (items: Product[]) => (subtotalOf(items) > 5000 ? 500 : 0);
