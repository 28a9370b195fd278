import { formatPrice } from "../catalog/format-price";

export const receipt = (cents: number) => `Total: ${formatPrice(cents)}`;
