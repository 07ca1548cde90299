import { FrustumLab } from './element.ts';

// A page put together from parts may load this script more than once.
if (!customElements.get('frustum-lab')) customElements.define('frustum-lab', FrustumLab);
