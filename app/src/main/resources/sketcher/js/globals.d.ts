// The libraries that index.html loads before the modules.

import "codemirror/addon/display/placeholder";
import "codemirror/addon/edit/matchbrackets";
import "codemirror/addon/hint/show-hint";
import "uplot";
