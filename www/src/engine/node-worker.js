import { parentPort } from "node:worker_threads";
import { relay } from "./relay.js";

const handle = relay((reply) => parentPort?.postMessage(reply));
parentPort?.on("message", handle);
