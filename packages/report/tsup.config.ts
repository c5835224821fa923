import library from "@div/config/tsup";
import { bundleViews } from "@div/config/views";

bundleViews();

export default library;
