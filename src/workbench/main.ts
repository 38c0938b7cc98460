import '../built-in.ts';
import '../elements/register.ts';
import './accuracy/register.ts';
import './tables/register.ts';
import { themeRules } from '../elements/theme.ts';
import { Workbench } from './workbench.ts';

const theme = new CSSStyleSheet();
theme.replaceSync(themeRules(':root', 'crankpin-'));
document.adoptedStyleSheets = [theme];
customElements.define('crankpin-workbench', Workbench);
