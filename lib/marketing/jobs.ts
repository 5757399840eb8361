export * from "./deliver-campaign";
