/** A title as a file name that every system accepts. */
export function fileName(title: string, extension: string): string {
  const stem = title
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '');
  return `${stem || 'untitled'}${extension}`;
}
