export * from "./browse-products";
export * from "./create-product";
export * from "./delete-product";
export * from "./list-products";
export * from "./update-product";
