export function addMarketplace(): Promise<void> {
  return Promise.resolve();
}
