/**
 * Linux and macOS have what some tests need and Windows lacks: signals, a shell that can limit a
 * file's size, permission bits, and the deletion of a file that is open.
 */
export const isPosix = process.platform !== 'win32';
