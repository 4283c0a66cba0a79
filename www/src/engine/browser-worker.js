import { relay } from "./relay.js";

const handle = relay((reply) => postMessage(reply));
addEventListener("message", (event) => handle(event.data));
addEventListener("messageerror", () => postMessage({ type: "crash", message: "a message was lost" }));
