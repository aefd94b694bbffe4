export { CloseReason } from './close-reason';
export { DecodeException, EncodeException, type Decoder, type Encoder } from './coders';
export { EndpointConfig, type Configurator } from './config';
export { OnClose, OnError, OnMessage, OnOpen, PathParam, ServerEndpoint } from './decorators';
export type { OnMessageOptions, ServerEndpointOptions } from './options';
export { PongMessage, Session, type RemoteEndpoint } from './session';
