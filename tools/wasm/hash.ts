export async function hashOf(source: string): Promise<string> {
  const bytes = new TextEncoder().encode(source);
  const digest = new DataView(await crypto.subtle.digest("SHA-256", bytes));
  return digest.getBigUint64(0).toString(16);
}
