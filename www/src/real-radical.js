// The script that a page loads: it defines the element, and exports the API.

import { RealRadicalElement } from "./element/element.js";

export * from "./index.js";
export { RealRadicalElement };

if (!customElements.get("real-radical")) customElements.define("real-radical", RealRadicalElement);
