export { invoke, type Invocation, type InvokeSettings } from './invoke';
export { verifyDefinition } from './verify-definition';
