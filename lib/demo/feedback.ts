export function addFeedback(): Promise<void> {
  return Promise.resolve();
}
