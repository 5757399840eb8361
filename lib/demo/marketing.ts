export function addMarketing(): Promise<void> {
  return Promise.resolve();
}
