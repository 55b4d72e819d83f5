// Loaded ahead of Wrangler, which has no switch for the look for a newer version that follows some errors.
import { Socket } from "node:net";

Socket.prototype.connect = () => {
  throw new Error("This check opens no connections.");
};
