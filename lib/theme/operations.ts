export * from "./logo";
export * from "./theme-settings";
