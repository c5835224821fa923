// The script of a report that has no map.
import { startReport } from "../mount.js";

startReport();
