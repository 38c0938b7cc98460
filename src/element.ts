// dist/crankpin-NAME.js: the element with one sheet. The build leaves the others out of the built-in list.

import './built-in.ts';
import './elements/register.ts';
