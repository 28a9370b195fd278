import { totalOf } from "@/features/cart/basket";
import { products } from "@/features/catalog";
import { receipt } from "@/features/checkout";

console.log(receipt(totalOf(products)));
