export * from "./create-platform";
export * from "./delete-platform";
export * from "./get-admin-dashboard";
export * from "./list-platforms";
export * from "./update-platform";
