// The example lecture notes.

import "../real-radical.js";
import { setUpTheme } from "./chrome.js";

setUpTheme();
