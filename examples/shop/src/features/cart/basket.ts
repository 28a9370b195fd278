import type { Product } from "@/shared/product";
import { discountOn } from "./discount";

export const subtotalOf = (items: Product[]) => items.reduce((sum, item) => sum + item.cents, 0);

export const totalOf = (items: Product[]) => subtotalOf(items) - discountOn(items);
