export { formatPrice } from "./format-price";
export { products } from "./productList";
