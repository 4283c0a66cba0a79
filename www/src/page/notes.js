// The example lecture notes.

import "../real-radical.js";
import { pageTheme } from "./chrome.js";

pageTheme();
