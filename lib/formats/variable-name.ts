/** Whether an env file can set this name, and a reference can use it: any letters and digits, `_`, `.` and `-`. */
export function isVariableName(name: string): boolean {
  // A pattern over Unicode properties takes a millisecond to compile, and most names do not need it.
  if (!/[^\w.-]/.test(name)) return name !== '';
  return !new RegExp('[^\\p{L}\\p{M}\\p{N}_.-]', 'u').test(name);
}
