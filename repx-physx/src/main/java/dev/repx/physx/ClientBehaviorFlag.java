package dev.repx.physx;

import dev.repx.core.annotation.EnumPrefix;

/** What an actor reports to clients that do not own it. */
@EnumPrefix("e")
public enum ClientBehaviorFlag {
  REPORT_TO_FOREIGN_CLIENTS_TRIGGER_NOTIFY,
  REPORT_TO_FOREIGN_CLIENTS_CONTACT_NOTIFY,
  REPORT_TO_FOREIGN_CLIENTS_CONSTRAINT_BREAK_NOTIFY,
  REPORT_TO_FOREIGN_CLIENTS_SCENE_QUERY
}
