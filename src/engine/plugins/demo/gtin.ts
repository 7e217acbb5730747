/** GS1 keeps the prefixes 200–299 for use inside a company, so these match no real product. */
export function gtin13(productNumber: number, variantNumber: number): string {
  const digits = `20471${String(productNumber).padStart(4, '0')}${String(variantNumber).padStart(3, '0')}`;
  const sum = Array.from(digits, Number).reduce((total, digit, index) => total + digit * (index % 2 ? 3 : 1), 0);
  return `${digits}${(10 - (sum % 10)) % 10}`;
}
