export {
  type InferOptions,
  type InferredSchema,
  inferSchema,
  type SampleOptions,
  SchemaInferrer,
} from './infer/inferrer.js';
