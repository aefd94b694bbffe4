import { OnMessage, OnOpen, PathParam, ServerEndpoint, Session } from 'servletry/websocket';

@ServerEndpoint('/rooms/{room}')
export class Chat {
  @OnOpen()
  open(session: Session, @PathParam('room') room: string): void {
    session.getBasicRemote().sendText(`Welcome to ${room}`);
  }

  @OnMessage()
  text(message: string, session: Session, @PathParam('room') room: string): void {
    for (const other of session.getOpenSessions()) {
      if (other.getPathParameters().get('room') === room) other.getBasicRemote().sendText(message);
    }
  }
}
