/** `servletry/internal/stages`: the response pipeline, for filters that hold or change a body. It may change in any release. */
export { isBlank, streamOf } from './response/probes';
export { BLOCK_BYTES, Spool } from './response/spool';
export { finishOnComplete, runCaptured, runStage, type Capture } from './stages/run-stage';
export type { Sink } from './stages/sink';
export { needsChunks, StagedBody, type BodyStage, type Course } from './stages/staged-body';
export { StagedResponse } from './stages/staged-response';
