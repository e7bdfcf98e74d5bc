const FOREIGN = /[^\p{L}\p{M}\p{N}_.-]/u;

/** Whether an env file can set this name, and a reference can use it: any letters and digits, `_`, `.` and `-`. */
export const isVariableName = (name: string): boolean => name !== '' && !FOREIGN.test(name);
