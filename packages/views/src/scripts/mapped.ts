// The script of a report that has a map.
import { Viewport } from "../map/viewport.js";
import { startReport } from "../mount.js";

startReport(Viewport);
