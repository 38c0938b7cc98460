import '../built-in.ts';
import '../elements/register.ts';
import './accuracy/register.ts';
import './tables/register.ts';
import { forcedColourRules, themeRules } from '../elements/theme.ts';
import { CardPicture } from './gallery/card-picture.ts';
import { LivePanel, LivePart } from './live.ts';
import { Workbench } from './workbench.ts';

const theme = new CSSStyleSheet();
theme.replaceSync(`${themeRules(':root', 'crankpin-')}
@media (forced-colors: active) { ${forcedColourRules(':root', 'crankpin-')} }`);
document.adoptedStyleSheets = [theme];
customElements.define('crankpin-live', LivePart);
customElements.define('crankpin-live-panel', LivePanel);
customElements.define('crankpin-card-picture', CardPicture);
customElements.define('crankpin-workbench', Workbench);
