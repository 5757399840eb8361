export function addStock(): Promise<void> {
  return Promise.resolve();
}
