/** Templates are properties of the function `Template`, so they cannot take the names that it needs. */
const RESERVED = new Set(
  `body dynamic instance currentData parentData registerHelper deregisterHelper contentBlock elseBlock
  subscriptionsReady __define__ name length prototype arguments caller apply bind call`.split(/\s+/),
);

export const isReservedName = (name: string): boolean => RESERVED.has(name) || name in Object.prototype;
