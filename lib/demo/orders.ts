export function addOrders(): Promise<void> {
  return Promise.resolve();
}
