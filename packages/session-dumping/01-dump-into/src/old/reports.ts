import type { Connection, Screen, Table } from "../given/devices.js";
import type { SessionList } from "./session-list.js";

export function showSessions(sessions: SessionList, screen: Screen): void {
  for (const session of sessions.getAll()) {
    screen.printLine(`Owner: ${session.getOwner()}`);
    screen.printLine(`Target: ${session.getTarget()}`);
    screen.printLine(`Expires: ${session.getExpiryTime().toISOString()}`);
    screen.printLine("");
  }
}

export function sendSessions(sessions: SessionList, connection: Connection): void {
  for (const session of sessions.getAll()) {
    const fields = new URLSearchParams();
    fields.append("owner", session.getOwner());
    fields.append("target", session.getTarget());
    fields.append("expires", String(session.getExpiryTime().getTime()));
    connection.send(fields.toString());
  }
}

export function storeSessions(sessions: SessionList, table: Table): void {
  for (const session of sessions.getAll()) {
    table.insert([session.getOwner(), session.getTarget(), session.getExpiryTime()]);
  }
}
