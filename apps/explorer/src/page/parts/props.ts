import type { Reading } from "../../protocol.js";
import type { Session } from "../session.js";

export interface Props {
  readonly session: Session;
}

/** Of a part that is shown only once the files have been looked at. */
export interface ReadProps extends Props {
  readonly reading: Reading;
}
