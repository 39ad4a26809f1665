import { DayNightAlarm, HybridAlarm, LoudAlarm, SilentAlarm } from "../given/alarms.js";
import type { Alarm, Equipment } from "../given/roles.js";

type Building = "office" | "storage" | "guardsBuilding";

export class Campus {
  private readonly alarms: Record<Building, Alarm>;

  constructor(equipment: Equipment, guards: string, police: string) {
    this.alarms = {
      office: new DayNightAlarm(
        equipment.timeOfDay,
        new SilentAlarm(equipment.phone, guards),
        new LoudAlarm(equipment.installSiren()),
      ),
      storage: new HybridAlarm(new SilentAlarm(equipment.phone, guards), new LoudAlarm(equipment.installSiren())),
      guardsBuilding: new HybridAlarm(
        new SilentAlarm(equipment.phone, police),
        new LoudAlarm(equipment.installSiren()),
      ),
    };
  }

  breakInAt(building: Building): void {
    this.alarms[building].trigger();
  }

  allClearAt(building: Building): void {
    this.alarms[building].disable();
  }
}
