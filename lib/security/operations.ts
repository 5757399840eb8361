export * from "./get-security-overview";
export * from "./list-audit-events";
export * from "./set-admin-policy";
